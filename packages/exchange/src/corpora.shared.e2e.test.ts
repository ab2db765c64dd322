import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseMessage } from '@mf2kit/parser';
import { validate } from '@mf2kit/model';
import { openProject } from '@mf2kit/project/internal';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { convertCorpus, CORPUS_NAMES } from './test-support/corpus.js';
import { bareMarkup, icuPrinter, mf2Printer } from './test-support/output.js';
import { EXTENSIONS, FORMATS, projectWith } from './test-support/project.js';
import { validateWithTools } from './test-support/tools.js';

const NUMBERS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 1e6, 1.5];

/** Values that between them reach every variant of a source and of its translation. */
function valuesFor(...sources) {
  const messages = sources.map((source) => parseMessage(source));
  const names = messages.flatMap((message) => [...validate(message).variables]);
  let all = [Object.fromEntries(names.map((name, at) => [name, 7 + at]))];
  const choices = new Map();
  for (const { declarations, selectors, variants } of messages) {
    const declarationOf = (name) => declarations.find((each) => each.name === name);
    const inputOf = (name) =>
      declarationOf(name)?.type === 'local' ? inputOf(declarationOf(name).value.arg.name) : name;
    selectors?.forEach(({ name }, at) => {
      const isText = declarationOf(name).value.function.name === 'string';
      const some = isText ? variants.map(({ keys }) => keys[at].value ?? 'else') : NUMBERS;
      choices.set(inputOf(name), new Set([...(choices.get(inputOf(name)) ?? []), ...some]));
    });
  }
  for (const [name, some] of choices)
    all = all.flatMap((values) => Array.from(some, (each) => ({ ...values, [name]: each })));
  return all;
}

/** Each translation that the source locale has, as [locale, id, text]. */
function translationsIn(cwd) {
  const catalog = openProject({ cwd }).catalog();
  return catalog.locales.flatMap((locale) =>
    Array.from(catalog.messagesOf(locale), ([id, { entry }]) => [locale, id, entry.source]).filter(
      ([, id]) => catalog.sourceOf(id),
    ),
  );
}

describe.for(CORPUS_NAMES)('%s', (name) => {
  let converted;
  beforeAll(async () => {
    converted = mkdtempSync(join(tmpdir(), 'mf2-corpus-'));
    await convertCorpus(name, converted);
  });
  afterAll(() => rmSync(converted, { recursive: true, force: true }));

  test.for(FORMATS)('goes out as %s and comes back', async (format) => {
    const project = projectWith({});
    const folder = join(project.cwd, 'locales');
    cpSync(converted, folder, { recursive: true });
    const names = readdirSync(converted);
    const before = translationsIn(project.cwd);

    const originals = new Map(
      before.filter(([locale]) => locale === 'en').map(([, id, text]) => [id, text]),
    );

    const exported = await project.export(format);
    expect(exported.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    const keysOf = (rule) =>
      new Set(
        exported.diagnostics
          .filter((each) => each.rule === rule)
          .map(({ locale, id }) => (rule === 'inexact' ? id : `${locale} ${id}`)),
      );
    const [broken, inexact] = [keysOf('broken-translation'), keysOf('inexact')];
    expect(broken.size + inexact.size).toBeLessThan(before.length / 100);
    const working = before.filter(([locale, id]) => !broken.has(`${locale} ${id}`));
    if (format !== 'icu')
      validateWithTools(
        format,
        exported.files.map(({ file }) => file),
        project.cwd,
      );
    else {
      const files = new Map(
        exported.files.map(({ locale }) => [
          locale,
          JSON.parse(project.read(`out/${locale}.${EXTENSIONS.icu}`)),
        ]),
      );
      for (const [locale, id, source] of working) {
        const { defaultMessage } = files.get(locale)[id];
        if (inexact.has(id) || (defaultMessage === source && !/[{<']/.test(source))) continue;
        const [ours, theirs] = [
          mf2Printer(locale, source, bareMarkup),
          icuPrinter(locale, defaultMessage),
        ];
        const values = valuesFor(originals.get(id), source);
        expect(values.map(theirs), `${locale} ${id}`).toEqual(values.map(ours));
      }
    }

    expect(await project.import()).toMatchObject({ diagnostics: [], changes: [], written: [] });
    for (const file of names)
      expect(readFileSync(join(folder, file)).equals(readFileSync(join(converted, file)))).toBe(
        true,
      );

    for (const file of readdirSync(folder))
      if (!file.startsWith('en.')) project.remove(`locales/${file}`);
    const { diagnostics } = await project.import();
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    const after = new Map(
      translationsIn(project.cwd).map(([locale, id, text]) => [`${locale} ${id}`, text]),
    );
    expect(after.size).toBe(working.length);
    for (const [locale, id, source] of working) {
      const restored = after.get(`${locale} ${id}`);
      if (restored === source) continue;
      const [expected, found] = [source, restored].map((text) =>
        valuesFor(originals.get(id), source).map(mf2Printer(locale, text)),
      );
      expect(found, `${locale} ${id}`).toEqual(expected);
    }
  });
});
