import { createCatalog } from '@mf2kit/catalog';
import { describe, expect, test } from 'vitest';
import { readCatalogText } from '../read.js';

const read = (value, options?) =>
  readCatalogText(JSON.stringify(value), { file: 'x.json', ...options });
const messagesOf = ({ entries }) =>
  Object.fromEntries(entries.map(({ id, source }) => [id, source]));

describe('files and objects are read by the same rules', () => {
  test.for([
    [
      'a list',
      { steps: ['One', { title: 'Two' }, null, ['Four']] },
      { 'steps.0': 'One', 'steps.1.title': 'Two', 'steps.3.0': 'Four' },
      ['steps.length'],
    ],
    ['the key <<', { '<<': { a: 'Back' } }, { '<<.a': 'Back' }, []],
    [
      "ARB's metadata",
      { hi: 'Hi', '@hi': { description: 'Greets {name}' } },
      { hi: 'Hi' },
      ['@hi.description'],
    ],
    [
      'a key with @ that describes nothing',
      { '@a': { b: '1' }, c: '2', '@c': '3' },
      { '@a.b': '1', c: '2', '@c': '3' },
      [],
    ],
    [
      'Transifex',
      { hi: { string: 'Hi', developer_comment: 'd' }, bye: { string: 'Bye' } },
      { hi: 'Hi', bye: 'Bye' },
      ['hi.developer_comment'],
    ],
    [
      'a group with the key "string"',
      { type: { string: 'Text', number: 'Number' } },
      { 'type.string': 'Text', 'type.number': 'Number' },
      ['type'],
    ],
    [
      "FormatJS's extraction",
      { a: { id: 'a', defaultMessage: 'A', file: 'a.js', start: 1, end: 2 } },
      { a: 'A' },
      ['a.file'],
    ],
  ])('%s', ([, given, expected, absent]) => {
    const file = read(given);
    expect(file).toMatchObject({ errors: [], warnings: [] });
    expect(messagesOf(file)).toEqual(expected);
    const { format, has } = createCatalog({ locales: { en: given } }).get('en');
    for (const [id, text] of Object.entries(expected)) expect(format(id)).toBe(text);
    expect(absent.filter((id) => has(id))).toEqual([]);
  });

  test.for([
    [
      { confirm: { title: 'T', message: 'M' } },
      { confirm: { message: 'N' } },
      { 'confirm.message': 'N' },
    ],
    [
      { f: { title: 'T', message: 'M', note: 'O' } },
      { f: { message: 'N', note: 'P' } },
      { 'f.message': 'N', 'f.note': 'P' },
    ],
    [{ a: { message: 'M' } }, { a: { message: 'N', state: 'reviewed' } }, { a: 'N' }],
    [{ a: { string: 'M', developer_comment: 'd' } }, { a: { string: 'N' } }, { a: 'N' }],
  ])("the source's shape decides: %j and %j", ([en, de, expected]) => {
    const ids = messagesOf(read(en));
    const file = read(de, { sourceHas: (id) => id in ids });
    expect(file.warnings).toEqual([]);
    expect(messagesOf(file)).toEqual(expected);
    const { format } = createCatalog({ locales: { en, de } }).get('de');
    for (const [id, text] of Object.entries(expected)) expect(format(id)).toBe(text);
  });
});

test.for([
  [
    { smartling: { translate_paths: [{ path: '*/message' }], variants_enabled: true }, a: 'A' },
    { a: 'A' },
  ],
  [{ smartling: { title: 'A' } }, { 'smartling.title': 'A' }],
  [{ '@@locale': 'en', '@metadata': { authors: ['x'] }, a: 'A' }, { a: 'A' }],
])("a tool's header is no message: %j", ([given, expected]) => {
  expect(read(given).errors).toEqual([]);
  expect(messagesOf(read(given))).toEqual(expected);
});

test.for([
  [
    { form: { message: 'Your message', file: 'Attach', comment: 'Comment' } },
    /"file", "comment" in it are ignored/,
    /"form.message"/,
  ],
  [
    { s: { title: 'Hi', defaultMessage: 'Default', save: 'Save' } },
    /"title", "save"/,
    /"s.defaultMessage"/,
  ],
  [{ a: { string: 'A' }, b: { string: 'B' } }, /read as groups/, /developer_comment/],
])(
  'an object with two readings gets a warning that names both: %j',
  ([given, reason, suggestion]) => {
    expect(read(given).warnings).toMatchObject([
      {
        rule: 'ambiguous-object',
        line: 1,
        column: 2,
        reason: expect.stringMatching(reason),
        suggestion: expect.stringMatching(suggestion),
      },
    ]);
  },
);

test('each way out of that warning works', () => {
  const group = read({ 'form.message': 'M', form: { file: 'F', comment: 'C' } });
  const message = read({ form: { message: 'M', _file: 'F', _comment: 'C' } });
  expect([...group.warnings, ...message.warnings]).toEqual([]);
  expect(Object.keys(messagesOf(group))).toEqual(['form.message', 'form.file', 'form.comment']);
  expect(messagesOf(message)).toEqual({ form: 'M' });
});

test('in a .arb file, every key with @ is metadata', () => {
  const file = read(
    { '@@x': 1, a: 'A', '@a': { description: 'd', placeholders: {} }, '@gone': {} },
    { file: 'x.arb' },
  );
  expect(file).toMatchObject({ errors: [], entries: [{ id: 'a', description: 'd' }] });
});

test('null is a gap, and an error unless it is allowed', () => {
  const gaps = [{ id: 'a', kind: 'null' }];
  expect(read({ a: null })).toMatchObject({ gaps, errors: [{ id: 'a' }] });
  expect(read({ a: null, b: '' }, { allowNull: true })).toMatchObject({
    gaps,
    errors: [],
    entries: [{ source: '' }],
  });
});

test('a data model in a file is an error, not a group of its parts', () => {
  const file = read({ a: { type: 'message', declarations: [], pattern: ['x'] } });
  expect(file).toMatchObject({
    entries: [],
    errors: [{ reason: expect.stringMatching(/is a data model/) }],
  });
});

test.for(['x.json', 'x.yaml', 'x.arb', 'x.po'])(
  'an empty %s is an error in the source locale, and elsewhere a warning',
  (file) => {
    expect(readCatalogText('', { file, isSource: true }).errors).toMatchObject([
      { reason: 'The file is empty' },
    ]);
    expect(readCatalogText('\n', { file })).toMatchObject({
      errors: [],
      warnings: [{ rule: 'empty-file' }],
    });
  },
);
