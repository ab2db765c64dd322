import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MessageFormat, visit } from 'mf2kit';
import { convertCatalog } from 'mf2kit/migrate/node';
import { createTranslator, formatToParts } from 'mf2kit/packed';
import { expect, test } from 'vitest';
import { readCompilation } from '../../packages/compiler/src/compilation.js';
import { packsOf, unpackedMessages } from '../../packages/compiler/src/pack/report.js';
import { projectOf } from '../../packages/compiler/src/project.js';
import { createApp, repository } from '../../packages/compiler/src/test-support/app.js';
import { formatters } from './compare.js';

/** Each is given to every variable of a message in turn. The last four are bad for most. */
const SAMPLES = [0, 1, 2, 5, 22, 1234.5, 1_000_000, '3', 'Ada', new Date(0), null, undefined];

function variablesOf(model) {
  const names = [];
  visit(model, {
    expression: ({ arg }) => void (arg?.type === 'variable' && names.push(arg.name)),
  });
  return names;
}

function outcome(format) {
  const errors = [];
  return JSON.stringify([format(({ type, source }) => errors.push([type, source])), errors]);
}

test.for([
  ['overseerr/locale', {}, 33_000],
  ['phanpy/locales', { dialect: 'lingui' }, 4000],
])('every message of %s is packed, and equals MessageFormat', async ([path, options, least]) => {
  const corpus = join(repository, '../shared/corpora', path);
  const read = (name) => [`locales/${name}`, readFileSync(join(corpus, name), 'utf8')];
  const app = createApp(Object.fromEntries(readdirSync(corpus).map(read)));
  await convertCatalog('locales', { from: 'mf1', inPlace: true, cwd: app.cwd, ...options });
  const settings = { cwd: app.cwd, catalog: 'locales', optimize: true, skipBroken: true };
  const compilation = await readCompilation(projectOf(settings));
  const { translations } = compilation;
  expect(translations.locales).toHaveLength(readdirSync(app.path('locales')).length);
  expect(unpackedMessages(compilation)).toEqual([]);

  const seen = new Set();
  const differences = [];
  for (const each of translations.locales) {
    const all = translations.of(each);
    const packed = JSON.parse(JSON.stringify(packsOf(compilation).of(each, all)));
    const t = createTranslator(packed, formatters);
    for (const { id, locale, model } of all.filter((one) => !seen.has(one.model))) {
      seen.add(model);
      const message = new MessageFormat(locale, model);
      const names = variablesOf(model);
      for (const sample of names.length ? SAMPLES : [0]) {
        const values = Object.fromEntries(names.map((name) => [name, sample]));
        const actual = [
          outcome((onError) => t(id, values, { onError })),
          outcome((onError) => formatToParts(t, id, values, { onError }).map(sorted)),
        ].join();
        const expected = [
          outcome((onError) => message.format(values, onError)),
          outcome((onError) => message.formatToParts(values, onError).map(sorted)),
        ].join();
        if (actual !== expected) differences.push({ locale, id, actual, expected });
      }
    }
  }
  expect(differences.slice(0, 5)).toEqual([]);
  expect(seen.size).toBeGreaterThan(least);
  console.log(`${path}: ${seen.size} messages, all packed`);
});

/** The order of a part's fields does not matter. */
const sorted = (part) =>
  Object.entries(part)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => a.localeCompare(b));
