import { expect, test } from 'vitest';
import { editCatalogText } from './edit.js';
import { readCatalogText } from './read.js';

const read = (text, options?) => readCatalogText(text, { file: 'x.yaml', ...options });

test.for([
  'Item #1 of many',
  'Item # 1',
  '#1 fan',
  '&Save file',
  '&nbsp;Hi there',
  '&Save',
  '[Beta]',
])('a: %s gets a warning, whose fix keeps the whole text', (message) => {
  const text = `a: ${message}\nb: x\n`;
  const { warnings } = read(text, { allowNull: true });
  expect(warnings).toMatchObject([{ rule: 'unquoted-yaml', line: 1 }]);
  const { start, end, text: quoted } = warnings[0].fix;
  const fixed = read(text.slice(0, start) + quoted + text.slice(end));
  expect(fixed).toMatchObject({
    warnings: [],
    errors: [],
    entries: [{ source: message }, { source: 'x' }],
  });
});

test.for([
  'a: x # note',
  'a: "x" #note',
  'a: C#',
  'a: &t x\nb: *t',
  'a: [x, y]',
  'a: #note\n  b: x',
  'a: |-\n  #1 &x',
])('%j gets none', (text) => {
  expect(read(text)).toMatchObject({ warnings: [], errors: [] });
});

test('lists are read by index, with null for a gap', () => {
  const { entries, errors } = read('a:\n- x\n-\n- b: y\nm: [~, Jan]');
  expect([errors, entries.map(({ id }) => id)]).toEqual([[], ['a.0', 'a.2.b', 'm.1']]);
});

test('aliases cannot make a small file stand for a huge one', () => {
  const aliases = Array.from({ length: 6000 }, (_, index) => `k${index}: *a\n`).join('');
  expect(read(`a: &a ${'x'.repeat(100_000)}\n${aliases}`)).toMatchObject({
    entries: [],
    errors: [{ type: 'limit' }],
  });
  expect(read(`a: &a ${'x'.repeat(100)}\n${aliases}`).errors).toEqual([]);
});

test.for([
  ['a: |- # keep short\n    x\nb: y\n', { a: 'z' }, 'a: |- # keep short\n    z\nb: y\n'],
  ['a: >- # note\n  x\n', { a: ' z' }, 'a: " z" # note\n'],
  ['a: x # note\n', { a: '1\n2' }, 'a: |- # note\n  1\n  2\n'],
  ['a: x\n    # deep\n', { a: '1\n2' }, 'a: "1\\n2"\n    # deep\n'],
  ["a: 'x'\nb: x\nc: x\n", { a: "it's", b: '{$n}', c: 'no' }, `a: 'it''s'\nb: "{$n}"\nc: "no"\n`],
  ['a:\nb: # note\n', { a: 'x', b: 'z' }, 'a: x\nb: z # note\n'],
  ['a: |+\n  x\n\n', { b: 'z' }, 'a: |+\n  x\n\nb: z\n'],
  ['a: &t x\nb: *t\n', { a: 'z', b: 'z' }, 'a: &t z\nb: *t\n'],
  ['a: &t x\nb: *t\n', { a: 'z' }, 'a: &t z\nb: x\n'],
  ['a: &t x\nb: *t\n', { a: null }, 'b: x\n'],
  ['l:\n  - a\n  - b\n  - c\n', { 'l.0': null, 'l.2': null }, 'l:\n  - null\n  - b\n'],
  ['de:\n', { a: 'x' }, 'de:\n  a: x\n'],
  ['\ufeffa: x\nb: z\n', { a: null }, '\ufeffb: z\n'],
])('%j with %j', ([text, messages, expected]) => {
  const edits = Object.entries(messages).map(([id, source]) => ({ id, source }));
  expect(editCatalogText(read(text, { locale: 'de' }), edits)).toBe(expected);
});
