import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeMessages } from '@mf2kit/compiler/react-intl';
import { convertCatalog } from '@mf2kit/migrate/node';
import { onTestFinished } from 'vitest';

const modules = fileURLToPath(new URL('../../../../node_modules', import.meta.url));

/** Converts and builds MF1 locales as an app does, for the length of one test. */
export async function converted(locales, { isMF2 = false, formats = undefined, ...options } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'mf2-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  symlinkSync(modules, join(cwd, 'node_modules'));
  mkdirSync(join(cwd, 'locale'));
  for (const [locale, messages] of Object.entries(locales))
    writeFileSync(join(cwd, `locale/${locale}.json`), JSON.stringify(messages, null, 2));
  if (!isMF2)
    await convertCatalog('locale', { cwd, config: false, inPlace: true, from: 'mf1', formats });
  const settings = { cwd, catalog: 'locale', out: 'built', importFrom: 'mf2kit', ...options };
  const { warnings } = await writeMessages(settings);
  return {
    warnings,
    library: await import(join(cwd, 'built/react-intl.mjs')),
    server: () => import(join(cwd, 'built/react-intl.server.mjs')),
    messagesOf: (locale) => JSON.parse(readFileSync(join(cwd, `built/${locale}.json`), 'utf8')),
  };
}
