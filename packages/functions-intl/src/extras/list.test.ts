import { Temporal } from 'temporal-polyfill/full';
import { expect, test } from 'vitest';
import { outcome, partsOf, run } from './test-support/run.js';

test.for([
  ['en', ['A', 'B', 'C'], '', 'A, B, and C'],
  ['en', ['A', 'B', 'C'], 'type=disjunction', 'A, B, or C'],
  ['en', ['A', 'B'], 'style=short', 'A & B'],
  ['en', ['A'], '', 'A'],
  ['en', [], '', ''],
  ['en', new Set(['A', 'B']), '', 'A and B'],
  ['es', ['Pablo', 'Inés'], '', 'Pablo e Inés'],
  ['de', [1234.5, 10n ** 3n, true], '', '1.234,5, 1.000 und true'],
  [
    'en',
    [new Date(0), new URL('https://example.com/')],
    '',
    'Jan 1, 1970, 12:00 AM and https://example.com/',
  ],
  ['en', ['A', 'B'], 'type=or', 'A and B !bad-option'],
  [
    'en',
    [Temporal.PlainDate.from('2026-05-01'), Temporal.Instant.from('2026-05-02T10:00Z')],
    '',
    'May 1, 2026 and May 2, 2026, 10:00 AM',
  ],
  ['en', 'AB', '', '{$x} !bad-operand'],
  ['en', new Map(), '', '{$x} !bad-operand'],
])('in %s, %o with "%s" is %s', ([locale, x, options, expected]) => {
  expect(run(`{$x :intl:list ${options}}`, { x }, { locale })).toBe(expected);
});

test.for([null, undefined, () => {}, NaN, new Date(NaN), Symbol('s')])(
  'it stops at the first item that fails, and names it: %o',
  (bad) => {
    let isRead = false;
    const later = { toString: () => `${(isRead = true)}` };
    const { text, errors } = outcome('{$x :intl:list}', { x: ['A', bad, later, null] });
    expect(text).toBe('{$x}');
    expect(errors).toMatchObject([
      { type: 'bad-operand', reason: expect.stringMatching(/^\$x\[1]/) },
    ]);
    expect(isRead).toBe(false);
  },
);

test('a sparse array of any length fails at its first hole', () => {
  expect(run('{$x :intl:list}', { x: Object.assign([], { length: 2 ** 31 }) })).toBe(
    '{$x} !bad-operand',
  );
});

test.for([
  [[], 'Nobody is here'],
  [['Ann'], 'Ann is here'],
  [['Ann', 'Bo'], 'Ann and Bo are here'],
])('the number of items selects: %j', ([x, expected]) => {
  const source = `.input {$x :intl:list} .match $x
    0 {{Nobody is here}} one {{{$x} is here}} * {{{$x} are here}}`;
  expect(run(source, { x })).toBe(expected);
});

test('a later expression inherits the options', () => {
  const source = '.input {$x :intl:list type=disjunction} {{{$x :intl:list style=short}}}';
  expect(run(source, { x: [1000, 2] })).toBe('1,000 or 2');
});

test('each item is a part', () => {
  expect(partsOf('{$x :intl:list}', { x: ['A', 'B'] })).toMatchObject([
    {
      type: 'list',
      parts: [
        { type: 'element', value: 'A' },
        { type: 'literal', value: ' and ' },
        { type: 'element', value: 'B' },
      ],
    },
  ]);
});

test('an object with no text is a part of its own, between the pieces of the list', () => {
  const [a, b] = [{ tag: 'a' }, { tag: 'b' }];
  const parts = partsOf('{$x :intl:list}', { x: [a, '', 'B', b] });
  const shown = parts.map((part) => part.value ?? part.parts.map(({ value }) => value).join(''));
  expect(shown).toEqual([a, ', , B, and ', b]);
  expect(parts.map(({ type }) => type)).toEqual(['unknown', 'list', 'unknown']);
  expect(parts[0].value).toBe(a);
});

test('a list with such an object counts it, but has no text', () => {
  const x = ['A', {}];
  expect(run('.input {$x :intl:list} .match $x 2 {{two}} * {{other}}', { x })).toBe('two');
  expect(outcome('{$x :intl:list}', { x })).toMatchObject({
    text: '{$x}',
    errors: [{ type: 'bad-operand', reason: '$x[1] is an object, which has no text' }],
  });
});

test('an empty list is one part', () => {
  expect(partsOf('{$x :intl:list}', { x: [] })).toMatchObject([{ type: 'list', parts: [] }]);
});
