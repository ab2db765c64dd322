import { isMessage, isMessageError } from '@mf2kit/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMessage, parseValidMessage } from './parse.js';
import { nearlyMf2 } from './test-support/arbitraries.js';

function errorOf(source, parse = parseMessage) {
  try {
    parse(source);
  } catch (error) {
    return error;
  }
}

test('a message becomes the JSON data model', () => {
  expect(
    parseMessage(
      '.local $a = {|x\\|| :ns:f o=$b @t=1 @u}\n.match $a\n1 {{\\{{#i k=v/}}} * {{{/i}}}',
    ),
  ).toStrictEqual({
    type: 'select',
    declarations: [
      {
        type: 'local',
        name: 'a',
        value: {
          type: 'expression',
          arg: { type: 'literal', value: 'x|' },
          function: {
            type: 'function',
            name: 'ns:f',
            options: { o: { type: 'variable', name: 'b' } },
          },
          attributes: { t: { type: 'literal', value: '1' }, u: true },
        },
      },
    ],
    selectors: [{ type: 'variable', name: 'a' }],
    variants: [
      {
        keys: [{ type: 'literal', value: '1' }],
        value: [
          '{',
          {
            type: 'markup',
            kind: 'standalone',
            name: 'i',
            options: { k: { type: 'literal', value: 'v' } },
          },
        ],
      },
      { keys: [{ type: '*' }], value: [{ type: 'markup', kind: 'close', name: 'i' }] },
    ],
  });
});

test.for([
  ['a } b', '}', 'write \\}'],
  ['a { b', '', 'write \\{'],
  ['Hi {{name}}', '{', '{$name}'],
  ['C:\\temp', '\\', 'write \\\\'],
  ['{n, plural, one {# file} other {# files}}', ',', 'MF1'],
  ['{0,number}', ',', 'MF1'],
  ['.input {count :number} {{}}', 'count', '$name'],
  ['.local total = {1} {{}}', 'total', '$name'],
  ['.input {$n :number} .match n * {{}}', 'n', '$name'],
  ['{$n:number}', ':', 'space'],
  ['{$d :time timeZone=Asia/Tokyo}', '/', '|like this|'],
  ['{|open}', '', 'close the literal'],
  ['.imput {$n} {{}}', '.imput', 'did you mean .input?'],
  ['.NET rocks', '.NET', '{{ and }}'],
  ['.input {$n} Hello', 'Hello', '{{ and }}'],
  ['{$1st}', '1st', 'letter'],
])('%s: the error spans %j and suggests %s', ([source, spanned, fix]) => {
  const error = errorOf(source);
  expect(error.type).toBe('syntax-error');
  expect(source.slice(error.start, error.end)).toBe(spanned);
  expect(error.message).toMatch(/^Expected .+ but found .+ at line 1, column \d+; /);
  expect(error.suggestion).toContain(fix);
});

test.for(['\n', '\r\n', '\r'])('lines end at %j', (end) => {
  expect(errorOf(`one${end}two${end}  }`)).toMatchObject({ line: 3, column: 3 });
});

test.for([
  ['{\u00a0$a}', 'U+00A0'],
  ['a\0', 'U+0000'],
  ['{\ud800}', 'U+D800'],
])('a character that cannot be seen is named by its number: %j', ([source, named]) => {
  expect(errorOf(source).message).toContain(named);
});

// The ranges of name-start in message.abnf, each with its first and last code point.
const NAME_START = [
  [0x2b, 0x2b],
  [0x41, 0x5a],
  [0x5f, 0x5f],
  [0x61, 0x7a],
  [0xa1, 0x61b],
  [0x61d, 0x167f],
  [0x1681, 0x1fff],
  [0x200b, 0x200d],
  [0x2010, 0x2027],
  [0x2030, 0x205e],
  [0x2060, 0x2065],
  [0x206a, 0x2fff],
  [0x3001, 0xd7ff],
  [0xe000, 0xfdcf],
  [0xfdf0, 0xfffd],
  ...Array.from({ length: 16 }, (_, plane) => [(plane + 1) << 16, ((plane + 1) << 16) + 0xfffd]),
];

test('names take exactly the characters of the grammar, at the edge of each range', () => {
  const points = [
    ...Array(0xa2).keys(),
    ...NAME_START.flatMap(([first, last]) => [first - 1, first, last, last + 1]),
  ];
  for (const point of points) {
    const name = `${String.fromCodePoint(point)}z`;
    const isName =
      !errorOf(`{$${name}}`) && parseMessage(`{$${name}}`).pattern[0].arg.name === name.normalize();
    expect(isName, point.toString(16)).toBe(
      NAME_START.some(([first, last]) => point >= first && point <= last),
    );
  }
});

test.for(['\u200e.env', ' \u200f .input {$a}', '\u00a0.local', '\ufeff.a'])(
  'a full stop after other characters is text: %j',
  (source) => {
    expect(parseMessage(source)).toMatchObject({
      declarations: [],
      pattern: expect.arrayContaining([source.replace('{$a}', '')]),
    });
  },
);

test('lone surrogates are allowed in text and quoted literals', () => {
  expect(parseMessage('\ud800{|\udc00|}').pattern).toEqual([
    '\ud800',
    { type: 'expression', arg: { type: 'literal', value: '\udc00' } },
  ]);
});

test('__proto__ is an ordinary option name', () => {
  expect(JSON.stringify(parseMessage('{:f __proto__=x}'))).toContain('"options":{"__proto__":{');
});

test('a syntax error comes before a duplicate option', () => {
  expect(errorOf('{:f a=1 a=2}')).toMatchObject({ type: 'duplicate-option-name', column: 9 });
  expect(errorOf('{:f a=1 a=2} {').type).toBe('syntax-error');
});

test.for([
  ['.input {$a}\n.input {$a} {{}}', 'duplicate-declaration', '.input {$a}', 2],
  ['.match $a * {{}}', 'missing-selector-annotation', '$a', 1],
  ['.input {$a :f} .match $a\n* {{}}\nx y {{}}', 'variant-key-mismatch', 'x y {{}}', 3],
])('a Data Model error has its position: %j', ([source, type, spanned, line]) => {
  const error = errorOf(source, parseValidMessage);
  expect(error).toMatchObject({ type, line });
  expect(source.slice(error.start, error.end)).toBe(spanned);
});

test('any string gives a model, or a MessageError that lies within it', () => {
  fc.assert(
    fc.property(nearlyMf2, (source) => {
      const error = errorOf(source, parseValidMessage);
      if (!error) return isMessage(parseMessage(source));
      return (
        isMessageError(error) &&
        error.start <= error.end &&
        error.end <= source.length &&
        error.line > 0
      );
    }),
    { numRuns: 5000 },
  );
});

test.for([undefined, null, 5, {}])('%j is no source', (source) => {
  expect(errorOf(source)).toMatchObject({
    type: 'syntax-error',
    message: expect.stringContaining('a string'),
  });
});

test.for(['a', '\\{', '{a}', ' ', '🥔'])(
  'a million characters of %j parse, and one more is past the limit',
  (piece) => {
    const source = piece.repeat(1_000_000 / piece.length).padEnd(1_000_000);
    expect(parseMessage(source).pattern.length).toBeGreaterThan(0);
    expect(errorOf(`${source}a`).type).toBe('limit');
  },
);

test.for(['a', '🥔', '\\|'])('a literal of 400,000 times %j parses', (piece) => {
  const bar = piece === '\\|' ? '|' : '';
  expect(parseMessage(`{${bar}${piece.repeat(400_000)}${bar}}`).pattern[0].arg.value).toBe(
    (bar || piece).repeat(400_000),
  );
});
