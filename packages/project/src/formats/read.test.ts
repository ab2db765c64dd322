import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCatalogText } from './read.js';

const read = (file, text, options?) => readCatalogText(text, { file, ...options });
const messagesOf = ({ entries }) =>
  Object.fromEntries(entries.map((each) => [each.id, each.source]));

describe('messages', () => {
  test.for([
    ['flat', 'x.json', '{"a.b": "1", "c": ""}', { 'a.b': '1', c: '' }],
    ['nested', 'x.json', '{"a": {"b": {"c": "1"}, "d": "2"}}', { 'a.b.c': '1', 'a.d': '2' }],
    ['comments and trailing commas', 'x.jsonc', '// x\n{"a": /* y */ "//1",}', { a: '//1' }],
    ['a byte-order mark', 'x.json', '\ufeff{"a": "1"}', { a: '1' }],
    ['a message object', 'x.json', '{"a": {"message": "1", "description": "d"}}', { a: '1' }],
    ['defaultMessage', 'x.json', '{"a": {"defaultMessage": "1", "anything": 3}}', { a: '1' }],
    [
      'a group with a message key',
      'x.json',
      '{"a": {"title": "1", "message": "2"}}',
      { 'a.title': '1', 'a.message': '2' },
    ],
    ['a top-level message key', 'x.json', '{"message": "1"}', { message: '1' }],
    ['$schema', 'x.json', '{"$schema": "s.json", "a": "1"}', { a: '1' }],
    ['__proto__', 'x.json', '{"__proto__": {"a": "1"}}', { '__proto__.a': '1' }],
    ['an empty JSON file', 'x.json', ' \n', {}],
    ['an empty YAML file', 'x.yaml', '---\n# nothing yet\n', {}],
    [
      'YAML words and numbers as written',
      'x.yml',
      'no: no\non: 007\n1.10: true',
      { no: 'no', on: '007', '1.10': 'true' },
    ],
    ['YAML after a byte-order mark', 'x.yaml', '\ufeff---\na: x', { a: 'x' }],
    [
      'YAML blocks with CRLF',
      'x.yaml',
      'a: |-\r\n  1\r\n  2\r\nb: >-\r\n  1\r\n  2\r\n',
      { a: '1\n2', b: '1 2' },
    ],
    ['a YAML flow mapping', 'x.yaml', 'a: {b: x, "c": ""}', { 'a.b': 'x', 'a.c': '' }],
    ['a YAML alias', 'x.yaml', 'a: &t x\nb: *t', { a: 'x', b: 'x' }],
    ['a .mf2 file', 'dir/hi.mf2', '\ufeff a\r\nb \r\n', { hi: ' a\nb ' }],
    ['a .mf2 file that ends in an empty line', 'hi.mf2', 'a\n\n', { hi: 'a\n' }],
  ])('%s', ([, file, text, expected]) => {
    const result = read(file, text);
    expect(result.errors).toEqual([]);
    expect(messagesOf(result)).toEqual(expected);
  });

  test('an entry has its path, its description and its ranges', () => {
    const text = 'a:\n  "b":\n    description: d\n    message: |- # | >\n      x\n\nc: y';
    const [entry] = read('x.yaml', text, { prefix: 'p' }).entries;
    expect(entry).toMatchObject({
      id: 'p.a.b',
      path: ['a', 'b'],
      description: 'd',
      style: 'literal',
    });
    expect(text.slice(entry.key.start, entry.key.end)).toBe('"b"');
    expect(text.slice(entry.value.start, entry.value.end)).toBe('|- # | >\n      x');
  });

  test.for([
    ['no:\n  a: x', 'no', { a: 'x' }],
    ['pt_br:\n  a: x', 'pt-BR', { a: 'x' }],
    ['no: Nei', 'no', { no: 'Nei' }],
    ['no:\n  a: x\nb: y', 'no', { 'no.a': 'x', b: 'y' }],
  ])('only a lone group that is the locale is left out of ids: %j', ([text, locale, expected]) => {
    expect(messagesOf(read('x.yaml', text, { locale }))).toEqual(expected);
  });
});

describe('a fault has its place, and the messages around it are still read', () => {
  const json = (line) => ['x.json', `{\n"a": "1",\n${line}\n"z": "2"\n}`];
  const yaml = (line) => ['x.yaml', `# x\na: "1"\n${line}\nz: "2"\n`];

  test.for([
    [json('"a": "3",'), '3:1', /"a" is already used on line 2/],
    [json('"b": 3,'), '3:6', /"b" is a number.*quotes/],
    [json('"b": null,'), '3:6', /is null/],

    [json('"b": {"message": true},'), '3:18', /"b" is a boolean/],
    [json('"b": "say "hi" now",'), '3:12', /write a quote/],
    [json('"b": "\\{",'), '3:6', /backslash/],
    [json('"b": \'x\','), '3:6', /straight double quotes/],
    [json('"b": "x,'), '3:6', /not closed/],
    [yaml('a: x'), '3:1', /already used on line 2/],
    [yaml('b:'), '3:1', /left blank/],
    [yaml('b: ~'), '3:4', /is null/],

    [yaml('b: {$n}'), '3:4', /YAML mapping.*quotes/],
    [yaml('b: {{x}}'), '3:4', /YAML mapping.*quotes/],
    [yaml('b: {$n :number}'), '3:4', /YAML mapping.*quotes/],
    [yaml('b: {$n} files'), '3:9', /not YAML.*quotes/],
    [yaml('b: Note: x'), '3:8', /not YAML.*quotes/],
    [yaml('b: "x'), '3:4', /not closed/],
    [yaml('b: !Hola amigo'), '3:4', /YAML tag/],
    [yaml('b: *new*'), '3:4', /alias/],
    [yaml('b:\n  <<: *base'), '4:3', /merge key/],
  ])('%j', ([[file, text], place, message]) => {
    const result = read(file, text);
    expect(result.errors.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
    expect(result.errors[0].message).toContain(`${file}:${place}: `);
    expect(result.errors[0].tags).toEqual(['bad-catalog-file', 'catalog-error', 'error']);
    expect(messagesOf(result)).toEqual({ a: '1', z: '2' });
  });

  test.for([
    ['x.json', '{"a.b": "1",\n"a": {"b": "2"}}', /"a.b" is already used on line 1/],
    ['x.json', '{"a": {"b": "1"},\n"a": {"c": "2"}}', /"a" is already used on line 1/],
    ['x.json', '{"a": {"message": "1",\n"message": "2"}}', /"message" is already used/],
    ['x.json', '\n["a"]', /holds a list/],
    ['x.json', '{"a": "1"\n"b": "2"}', /comma/],
    ['x.yaml', '\na:\u00a0x\nb: y\nc: z', /no-break/],
    ['x.yaml', 'a: x\nb:\u00a0y\n\nc: z', /no-break/],
    ['x.yaml', 'a: x\nb:\u3000y', /no-break or wide/],
    ['x.yaml', 'a:\n\tb: y', /tab characters/],
    ['x.yaml', 'a: x\n--- {b: y}', /second YAML document/],
  ])('%s: %j', ([file, text, message]) => {
    expect(read(file, text).errors).toMatchObject([
      { line: 2, message: expect.stringMatching(message) },
    ]);
  });
});

describe('limits', () => {
  const nested = (depth) => `${'{"a":'.repeat(depth)}"x"${'}'.repeat(depth)}`;

  test.for(['x.json', 'x.yaml'])('%s may be nested 100 deep, and no more', (file) => {
    expect(read(file, nested(100))).toMatchObject({ entries: [{ source: 'x' }], errors: [] });
    for (const depth of [101, 100_000]) {
      expect(read(file, nested(depth)).errors).toMatchObject([{ type: 'limit', line: 1 }]);
    }
  });

  test('a text of more than 64 MB is not read', () => {
    expect(read('x.json', ' '.repeat(2 ** 26 + 1)).errors).toMatchObject([{ type: 'limit' }]);
  });

  test('errors stop at 1,000, and the messages after them are read', () => {
    const lines = Array.from({ length: 2000 }, (_, index) => `"${index}": 1,`);
    const { errors, entries } = read('x.json', `{${lines.join('\n')} "z": "x"}`);
    expect([errors.length, errors.at(-1).type, entries.length]).toEqual([1001, 'limit', 1]);
  });
});

test.for(['x.json', 'x.yaml'])('any text gives entries and errors inside it: %s', (file) => {
  const pieces = [
    ...'{}[]:,"\'\\|>-#&*!?~ \n\r\ta',
    '\n  ',
    ': ',
    '"a": ',
    'b: ',
    '---',
    '/*',
    '\0',
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 }), (text) => {
      const { entries, errors } = read(file, text);
      for (const { start, end } of [
        ...errors,
        ...entries.flatMap((each) => [each.key, each.value]),
      ]) {
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
      }
    }),
    { numRuns: 3000 },
  );
});
