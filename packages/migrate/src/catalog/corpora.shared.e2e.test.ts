import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { po } from 'gettext-parser';
import { expect, test } from 'vitest';
import { catalogWith } from '../test-support/catalog.js';
import { renderConverted, renderLingui } from '../test-support/lingui.js';

const corpora = fileURLToPath(new URL('../../../../../shared/corpora', import.meta.url));

const copyOf = (folder) =>
  catalogWith(
    Object.fromEntries(
      readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
    ),
  );

const changedFiles = ({ files }) =>
  files.filter(({ before, after }) => before !== after).map(({ file }) => file);

test('Overseerr converts and verifies, and a second run changes nothing', async () => {
  const catalog = copyOf(join(corpora, 'overseerr/locale'));
  const { counts, verified, diagnostics } = await catalog.convert({ from: 'mf1', verify: true });
  expect([counts.exact + counts.carriedOver, verified.differing]).toEqual([33_835, 0]);
  expect(diagnostics.filter(({ rule }) => rule !== 'syntax-error')).toEqual([]);
  expect(diagnostics.filter(({ message }) => message.includes('no "other" case'))).toHaveLength(20);
  expect(changedFiles(await catalog.convert({ from: 'mf1' }))).toEqual([]);
});

/** The text of each entry, read by another library than the converter's. */
const textsOf = (text, isSource) =>
  Object.values(po.parse(text).translations)
    .flatMap((entries) => Object.values(entries))
    .filter(({ msgid }) => msgid)
    .map(({ msgid, msgstr }) => msgstr[0] || (isSource ? msgid : ''));

/** Values that between them take every case of each choice. */
function* valuesFor(source) {
  const names = new Map(
    Array.from(source.matchAll(/\{\s*(\w+)\s*\}/g), ([, name]) => [name, ['Ann', 12_345]]),
  );
  const keys = Array.from(source.matchAll(/(\w+)\s*\{/g), ([, key]) => key);
  for (const [, name, type] of source.matchAll(/\{\s*(\w+)\s*,\s*(\w+)/g))
    names.set(name, type === 'select' ? [...keys, 'none'] : [0, 1, 2, 3, 5, 11, 22, 100, 1234.5]);
  const lists = [...names];
  const rounds = Math.max(1, ...lists.map(([, list]) => list.length));
  for (let round = 0; round < rounds; round++)
    for (let step = 0; step < (lists.length > 1 ? 3 : 1); step++)
      yield Object.fromEntries(
        lists.map(([name, list], at) => [name, list[(round + at * step) % list.length]]),
      );
}

test("phanpy's PO files print what Lingui prints, and a second run changes nothing", async () => {
  const catalog = copyOf(join(corpora, 'phanpy/locales'));
  const { files, counts, verified } = await catalog.convert({
    from: 'mf1',
    dialect: 'lingui',
    verify: true,
  });
  expect([files.length, counts.inexact, counts.carriedOver, verified.differing]).toEqual([
    6, 0, 0, 0,
  ]);
  let withTags = 0;
  for (const { file, before } of files) {
    const locale = file.replace('.po', '');
    const converted = textsOf(catalog.text(file), locale === 'en');
    textsOf(before, locale === 'en').forEach((source, index) => {
      if (!source) return expect(converted[index]).toBe('');
      if (converted[index].includes('{#_0')) withTags++;
      for (const values of valuesFor(source))
        expect([source, renderConverted(converted[index], values, locale)]).toEqual([
          source,
          renderLingui(source, values, locale),
        ]);
    });
  }
  expect(withTags).toBeGreaterThan(400);
  expect(changedFiles(await catalog.convert({ from: 'mf1', dialect: 'lingui' }))).toEqual([]);
});
