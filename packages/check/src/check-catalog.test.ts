import { expect, test } from 'vitest';
import { checkCatalog, formatDiagnostics } from './index.js';
import { catalogOf, foundIn, functions } from './test-support/check.js';

test.for([
  ['JSON escapes', 'en.json', '{\n  "a": "\\u00e9\\"\\n{$n :nope}"\n}', 2, 23],
  ['a literal block', 'en.yaml', 'a: |\n  .input {$n}\n  {{{$n :nope}}}\n', 3, 9],
  ['a folded block', 'en.yaml', 'a: >-\n  one\n  two {$n :nope}\n', 3, 11],
  ['single quotes', 'en.yaml', "a: 'it''s {$n :nope}'\n", 1, 15],
  ['CRLF', 'a.mf2', 'one\r\n{$n :nope}\r\n', 2, 5],
])('a position points into the file through %s', ([, file, text, line, column]) => {
  const [found] = checkCatalog([{ file, locale: 'en', text }], { functions }).diagnostics;
  expect(found).toMatchObject({ file, id: 'a', line, column });
  expect(text.slice(found.start, found.end)).toBe(':nope');
});

test('coverage counts what a locale inherits from its parent, but not what falls back', () => {
  const locales = {
    pt: { a: '' },
    'pt-BR': { b: '', z: '' },
    en: { a: '', b: '', c: '' },
    'en-GB': {},
  };
  expect(catalogOf(locales).coverage).toEqual([
    { locale: 'en', translated: 3, total: 3 },
    { locale: 'pt', translated: 1, total: 3 },
    { locale: 'pt-BR', translated: 2, total: 3 },
    { locale: 'en-GB', translated: 3, total: 3 },
  ]);
});

test('the source locale may declare a variable that only translations use', () => {
  const en = { a: '.input {$g :string} {{Shared}}' };
  const pl = { a: '.input {$g :string} .match $g f {{Dała}} * {{Dał}}' };
  expect(foundIn({ en, pl })).toEqual([]);
  expect(foundIn({ en, pl: { a: 'Dał' } })).toEqual(['unused-declaration en a']);
});

test('a message over the limit is one diagnostic', () => {
  expect(foundIn({ en: { a: 'x'.repeat(1_000_001), b: '' } })).toEqual(['limit en a']);
});

test('rules take other severities, or are turned off', () => {
  const locales = { en: { a: '{#b}', c: '' }, pl: { a: '{#b /}' } };
  const rules = { 'missing-message': 'error', 'unbalanced-markup': 'off' };
  expect(catalogOf(locales, { rules }).diagnostics).toMatchObject([
    { rule: 'missing-message', severity: 'error' },
  ]);
});

test('a misspelt rule is refused', () => {
  expect(() => catalogOf({}, { rules: { 'bad-opton': 'off' } })).toThrow(
    'did you mean bad-option?',
  );
});

test('the report has a fixed line for a type error, then its place and an excerpt', () => {
  const files = [{ file: 'en.json', locale: 'en', text: '{\n"a": "",\n"b": "{horse :number}"\n}' }];
  const report = formatDiagnostics(checkCatalog(files, { functions }).diagnostics, files);
  expect(report.split('\n')).toEqual([
    'Type error: Cannot convert between string and number on line 3',
    'en.json:3:8 error type-error',
    '  3 | "b": "{horse :number}"',
    '    |        ^^^^^ did you mean $horse?',
    '',
  ]);
});

test('the report holds no character that a terminal would obey', () => {
  const files = [
    { file: '\x1b[2J.mf2', locale: 'en', text: '{1 :number signDisplay=|\x1b[2J\u202e|}' },
  ];
  const report = formatDiagnostics(checkCatalog(files, { functions }).diagnostics, files);
  expect(report).toContain('bad-option');
  expect(report).not.toMatch(/[\x1b\u202e]/);
});
