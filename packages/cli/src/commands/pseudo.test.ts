import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, mf2 } from '../test-support/mf2.js';

const contents = (cwd, path) => readFileSync(join(cwd, path), 'utf8');

test.for([
  [
    'l/en.json',
    '{\n\t"a": {\n\t\t"b": "Save"\n\t}\n}\n',
    'l/en-XA.json',
    '{\n\t"a": {\n\t\t"b": "[Šáṽé ~~~]"\n\t}\n}\n',
  ],
  ['l/en.yml', "en:\r\n    a: 'Save'\r\n", 'l/en-XA.yml', "en-XA:\r\n    a: '[Šáṽé ~~~]'\r\n"],
  ['l/en/mail/hi.mf2', 'Save\n', 'l/en-XA/mail/hi.mf2', '[Šáṽé ~~~]\n'],
  [
    'l/en.arb',
    '{\n  "a": "Save"\n}\n',
    'l/en_XA.arb',
    '{\n  "@@locale": "en_XA",\n  "a": "[Šáṽé ~~~]"\n}\n',
  ],
  [
    'l/en.po',
    'msgctxt "menu"\nmsgid "Save"\nmsgstr ""\n',
    'l/en-XA.po',
    expect.stringMatching(
      /Language: en_XA[^]*\n\nmsgctxt "menu"\nmsgid "Save"\nmsgstr "\[Šáṽé ~~~]"\n$/,
    ),
  ],
])('it writes beside %s, in its manner', async ([source, text, target, expected]) => {
  const cwd = folderWith({ [source]: text });
  const result = await mf2(['pseudo', 'l', '--locale', 'en-XA'], { cwd });
  expect(result).toEqual({ code: 0, stdout: `en-XA: 1 message in ${target}\n`, stderr: '' });
  expect(contents(cwd, target)).toEqual(expected);
});

test('by default it writes both, in the language of the source', async () => {
  const cwd = folderWith({ 'l/pl.json': '{"a": "x"}' });
  await mf2(['pseudo', 'l', '--source-locale', 'pl'], { cwd });
  expect(readdirSync(join(cwd, 'l'))).toEqual(['pl-XA.json', 'pl-XB.json', 'pl.json']);
});

test('a later run follows the source, under an alias, and leaves out a broken message', async () => {
  const cwd = folderWith({
    'mf2.config.json': '{"catalog": "l", "localeAliases": {"pseudo": "en-XA"}}',
    'l/en.json': '{"a": "Save", "b": "{$x"}',
    'l/pseudo.json': '{"a": "old", "b": "old", "gone": "old"}',
  });
  const { code, stderr } = await mf2(['pseudo', '--locale', 'en-XA'], { cwd });
  expect([code, stderr]).toEqual([1, expect.stringContaining('syntax-error')]);
  expect(contents(cwd, 'l/pseudo.json')).toBe('{"a": "[Šáṽé ~~~]"}');
});

test('a real locale is never overwritten', async () => {
  const cwd = folderWith({ 'l/en.json': '{"a": "x"}', 'l/de.json': '{"a": "y"}' });
  const { code, stderr } = await mf2(['pseudo', 'l', '--locale', 'de'], { cwd });
  expect([code, stderr]).toEqual([2, 'error: "de" is not a pseudo-locale; give en-XA or en-XB.\n']);
  expect(contents(cwd, 'l/de.json')).toBe('{"a": "y"}');
});
