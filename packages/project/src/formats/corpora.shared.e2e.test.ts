import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { po } from 'gettext-parser';
import { describe, expect, test } from 'vitest';
import { editCatalogFile, readCatalogFile } from '../disk/read.js';
import { editCatalogText } from './edit.js';
import { formatOf, readCatalogText } from './read.js';

const corpora = fileURLToPath(new URL('../../../../../shared/corpora', import.meta.url));
const names = readdirSync(corpora, { recursive: true }).filter((name) => formatOf(name));

const open = (name, isSource = /\/en\./.test(name)) =>
  readCatalogFile({ path: join(corpora, name), file: name, prefix: '', isSource });
const messagesOf = ({ entries }) =>
  Object.fromEntries(entries.map(({ id, source }) => [id, source]));
const edited = (file, edits) => readCatalogText(editCatalogText(file, edits), file.options);
const gettext = (tool, args, input) =>
  execFileSync(tool, [...args, '-'], { input, encoding: 'utf8', stdio: 'pipe' });

test('both catalogues are there', () => expect(names.length).toBeGreaterThanOrEqual(39));

test.for(names)('writing back %s changes no byte', (name) => {
  const file = open(name);
  expect(file).toMatchObject({ errors: [], warnings: [] });
  const bytes = readFileSync(file.path);
  expect(bytes.equals(editCatalogFile(file, []))).toBe(true);
  expect(bytes.equals(editCatalogFile(file, file.entries))).toBe(true);
});

test.for(names.filter((name) => name.endsWith('.json')))(
  '%s is restored after every message was changed',
  (name) => {
    const file = open(name);
    expect(messagesOf(file)).toEqual(JSON.parse(file.text));
    const changed = edited(
      file,
      file.entries.map(({ id }) => ({ id, source: 'x' })),
    );
    expect(editCatalogText(changed, file.entries) === file.text).toBe(true);
  },
);

test('messages that were removed from a sorted file go back to their lines', () => {
  const file = open('overseerr/locale/en.json');
  const some = file.entries.filter((_, index) => index % 3 === 0);
  const without = edited(
    file,
    some.map(({ id }) => ({ id, source: null })),
  );
  expect(editCatalogText(without, some.toReversed()) === file.text).toBe(true);
});

describe.for(names.filter((name) => name.endsWith('.po')))('%s', (name) => {
  test('is read as gettext-parser reads it', () => {
    const file = open(name, false);
    const theirs = Object.values(po.parse(file.text).translations)
      .flatMap(Object.values)
      .filter(
        ({ msgid, msgstr, comments }) => msgid && msgstr[0] && !comments?.flag?.includes('fuzzy'),
      )
      .map(({ msgctxt, msgid, msgstr }) => [msgctxt ? `${msgctxt}|${msgid}` : msgid, msgstr[0]]);
    expect(messagesOf(file)).toEqual(Object.fromEntries(theirs));
  });

  test('goes through msgcat and back, and stays wrapped', () => {
    const file = open(name, false);
    const text = gettext('msgcat', [], file.text.replace(/.*@lingui\/cli.*\n/, ''));
    const wrapped = readCatalogText(text, file.options);
    expect(messagesOf(wrapped)).toEqual(messagesOf(file));
    const changed = edited(
      wrapped,
      file.entries.map(({ id, source }) => ({ id, source: `${source} and more` })),
    );
    expect(changed.text).toMatch(/^msgstr ""\n".{60,77}"\n".*and more"$/m);
    const again = readCatalogText(gettext('msgcat', ['--no-wrap'], changed.text), file.options);
    expect(messagesOf(again)).toEqual(messagesOf(changed));
  });
});
