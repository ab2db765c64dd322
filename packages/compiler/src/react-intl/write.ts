import { resolve } from 'node:path';
import { NOTICE } from '../generate/locale-module.js';
import { writeOutput } from '../write-output.js';
import { App, specifierFrom } from './app.js';
import type { ReactIntlOptions } from './options.js';
import { STAND_INS, type StandIn } from './stand-in.js';

/**
 * Writes what the bundler plugins make, for an app or a test runner that has none: one flat JSON
 * file for each locale, and the modules to alias `react-intl` and `react-intl/server` to.
 * It gives a warning for each message that falls back.
 */
export async function writeMessages(
  options: ReactIntlOptions & { out: string },
): Promise<{ warnings: string[] }> {
  const out = resolve(options.cwd ?? '', options.out);
  const app = await App.open(options, specifierFrom(out));
  const files = new Map<string, string>();
  for (const [kind, name] of Object.entries(STAND_INS))
    files.set(name, app.standIn(kind as StandIn));

  let warnings: string[] = [];
  for (const locale of app.catalog.locales) {
    // JSON has no comments, so the notice is a message.
    const texts = new Map([['//', NOTICE]]);
    for (const file of app.catalog.filesOf(locale)) {
      const packed = app.pack(file, locale);
      for (const { id, source } of file.entries) texts.set(id, source);
      for (const { entry, text } of packed.messages) texts.set(entry.id, text);
      warnings = warnings.concat(packed.warnings);
    }
    const name = app.catalog.placesOf(locale)[0]!.localeName ?? locale;
    files.set(`${name}.json`, `${JSON.stringify(Object.fromEntries(texts))}\n`);
  }
  await writeOutput(out, files, { cwd: app.project.cwd });
  return { warnings };
}
