import { expect, test } from 'vitest';
import { catalogTextEdits, editCatalogText, emptyCatalogText } from './edit.js';
import { readCatalogText } from './read.js';

const edited = (file, text, edits, options?) =>
  editCatalogText(readCatalogText(text, { file, ...options }), edits);
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

test.for([
  ['flat', { 'a.b': '1' }, { id: 'a.c' }, { 'a.b': '1', 'a.c': 'x' }],
  ['nested', { a: { b: '1' } }, { id: 'c.d' }, { a: { b: '1' }, c: { d: 'x' } }],
  [
    'a sentence as an id',
    { a: { b: '1' } },
    { id: 'Done. Go on' },
    { a: { b: '1' }, 'Done. Go on': 'x' },
  ],
  ['as the source has it', {}, { id: 'a.1', like: { path: ['en', 'a', 1] } }, { a: [null, 'x'] }],
  [
    'under a dotted key, as the source has it',
    { a: { b: '1' } },
    { id: 'a.c', like: { path: ['a.c'] } },
    { a: { b: '1' }, 'a.c': 'x' },
  ],
  [
    'in sorted order',
    { a: '', b: '', d: '', e: '', f: '' },
    { id: 'c' },
    { a: '', b: '', c: 'x', d: '', e: '', f: '' },
  ],
  [
    'with a description',
    { a: '1' },
    { id: 'b', description: 'd' },
    { a: '1', b: { message: 'x', description: 'd' } },
  ],
  [
    'among objects',
    { a: { defaultMessage: '1' } },
    { id: 'b' },
    { a: { defaultMessage: '1' }, b: { defaultMessage: 'x' } },
  ],
  [
    'beside ARB metadata',
    { a: '1', '@a': {} },
    { id: 'b', description: 'd' },
    { a: '1', '@a': {}, b: 'x', '@b': { description: 'd' } },
  ],
  [
    'where { message } would be one message',
    { a: { b: '1' } },
    { id: 'c.message' },
    { a: { b: '1' }, 'c.message': 'x' },
  ],
  [
    'in the place of another',
    { n_one: '1', '@n_one': {}, z: '2' },
    { id: 'n', replaces: 'n_one' },
    { n: 'x', '@n': {}, z: '2' },
  ],
])('a message is added in the manner of the file: %s', ([, before, edit, after]) => {
  expect(edited('x.json', json(before), [{ source: 'x', ...edit }])).toBe(json(after));
});

test.for([
  ['{"a": "1", "b": "2"}', [{ id: 'a', source: null }], '{"b": "2"}'],
  ['{"a": "1", "b": "2"}', [{ id: 'b', source: null }], '{"a": "1"}'],
  ['{"a":"1"}', [{ id: 'b', source: '2' }], '{"a":"1","b":"2"}'],
  ['{\n  "a": "1" // note\n}', [{ id: 'b', source: '2' }], '{\n  "a": "1", // note\n  "b": "2"\n}'],
  ['{"a": "\\u00e9"}', [{ id: 'a', source: 'ü' }], '{"a": "\\u00fc"}'],
  ['{"a": null}', [{ id: 'a', source: '' }], '{"a": ""}'],
  ['{"a": {"b": "1"}, "c": "2"}', [{ id: 'a.b', source: null }], '{"c": "2"}'],
])('%s with %j', ([text, edits, expected]) => {
  expect(edited('x.json', text, edits)).toBe(expected);
});

test('a message that is set to its own text is not written again', () => {
  const file = readCatalogText('{"a": "\\u0041\\/"}', { file: 'x.json' });
  expect(
    catalogTextEdits(file, [
      { id: 'a', source: 'A/' },
      { id: 'b', source: null },
    ]),
  ).toEqual([]);
});

test('a new file has the wrapper and the layout of its sibling', () => {
  const sibling = readCatalogText('{\r\n    "en": {\r\n        "a": "1"\r\n    }\r\n}', {
    file: 'en.json',
    locale: 'en',
  });
  const file = emptyCatalogText(sibling, { file: 'de.json', locale: 'de' });
  expect(editCatalogText(file, [{ id: 'a', source: '2' }])).toBe(
    '{\r\n    "de": {\r\n        "a": "2"\r\n    }\r\n}',
  );
});

test.for([
  ['x.json', '{"a": {"b": "1"}}', { id: 'a', source: 'x' }, /"a" cannot be added/],
  ['x.json', '{"a": 1}', { id: 'a', source: 'x' }, /"a" cannot be added/],
  ['x.json', '["a"]', { id: 'a', source: 'x' }, /holds a list/],
  ['x.mf2', 'a\n', { id: 'x', source: 'a\rb' }, /"x" reads back/],
  ['x.mf2', 'a\n', { id: 'y', source: 'b' }, /"y" reads back/],
])('an edit that %s cannot take is refused: %j', ([file, text, edit, message]) => {
  expect(() => edited(file, text, [edit])).toThrow(message);
});

test.for([
  ['a\r\n', '1\n2', '1\r\n2\r\n'],
  ['a', 'b\n', 'b\n\n'],
])('a .mf2 file %j takes %j', ([text, source, expected]) => {
  expect(edited('x.mf2', text, [{ id: 'x', source }])).toBe(expected);
});
