import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile } from '@mf2kit/compiler';
import { writeFiles } from '../packaging/workspace.js';
import { bundle } from './bundle.js';

const en = {
  'home.hi': '{#b}Hi{/b} {$name}',
  'home.whose': '.input {$g :string} .match $g f {{her}} * {{their}}',
  files: '.input {$n :number} .match $n one {{{$n} file}} * {{{$n} files}}',
  day: '{$d :date}',
};

/** The script of an app with an optimised catalogue. Like the other entries, it prints JSON. */
export async function bundlePackedApp(): Promise<string> {
  const cwd = mkdtempSync(join(tmpdir(), 'mf2kit-hosts-'));
  try {
    writeFiles(cwd, { 'locales/en.json': en, 'locales/pl.json': { 'home.hi': 'Cześć {$name}' } });
    await compile({ cwd, catalog: 'locales', out: 'out', optimize: true, importFrom: 'mf2kit' });
    return bundle(`
      import { createCatalog } from 'mf2kit/catalog';
      import { formatToParts, pickNamespaces } from 'mf2kit/packed';
      import { load, loaders, negotiate, translator } from ${JSON.stringify(join(cwd, 'out/index.js'))};
      const options = { bidiIsolation: 'none', onError() {} };
      const attempt = (check) => { try { return check(); } catch (error) { return 'threw ' + error.stack; } };
      async function run() {
        const packed = await load(negotiate('pl-PL,en;q=0.5'));
        const t = translator(packed, options);
        const { format } = await createCatalog({ locales: loaders, ...options }).load('pl');
        return {
          text: t('home.hi', { name: 'Ada' }) + ' ' + t('home.whose', { g: 'f' }),
          namespace: attempt(() => translator(pickNamespaces(packed, ['home']), options)('home.whose', { g: 'x' })),
          catalogue: format('home.hi', { name: 'Ada' }),
          plurals: [1, 1.5, 1000].map((n) => t('files', { n })).join(' | '),
          'number parts': attempt(() => formatToParts(t, 'files', { n: 1.5 })[0].parts.map((part) => part.value).join('')),
          date: t('day', { d: '2026-03-04' }),
        };
      }
      run().catch((error) => error.stack).then((results) => print(JSON.stringify(results)));`);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export const packedWithNoIntl = {
  text: 'Cześć Ada her',
  namespace: 'their',
  catalogue: 'Cześć Ada',
};

export const packedWithIntl = {
  ...packedWithNoIntl,
  plurals: '1 file | 1.5 files | 1,000 files',
  'number parts': '1.5',
  date: 'Mar 4, 2026',
};
