// A real app's locale, as it ships today in ICU MessageFormat 1 and as it would once converted and packed.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'mf2kit/compiler';
import { convertCatalog } from 'mf2kit/migrate/node';
import { inFolder } from './apps.js';
import { bundle, here } from './bundle.js';

const CORPUS = join(here, '../../../shared/corpora/overseerr/locale');

/** The catalogue is not in the repository: see docs/contributing.md. */
export const hasRealLocale: boolean = existsSync(CORPUS);

export interface RealLocale {
  /** The MF1 messages as minified JSON. */
  json: string;
  /** The minified module that `load('de')` fetches, with the fallbacks for its gaps. */
  module: string;
}

/** Overseerr's German. */
export function realLocale(optimize: boolean): Promise<RealLocale> {
  const read = (locale: string): string => readFileSync(join(CORPUS, `${locale}.json`), 'utf8');
  return inFolder({ 'mf1/en.json': read('en'), 'mf1/de.json': read('de') }, async (cwd) => {
    await convertCatalog('mf1', { from: 'mf1', out: 'locales', cwd });
    await compile({
      catalog: 'locales',
      out: 'out',
      cwd,
      importFrom: 'mf2kit',
      optimize,
      skipBroken: true,
    });
    const name = optimize ? 'de.packed' : 'de';
    const { code } = await bundle(`export { default } from './out/${name}.js';`, cwd, ['mf2kit/*']);
    return { json: JSON.stringify(JSON.parse(read('de'))), module: code };
  });
}
