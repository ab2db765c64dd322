import fc from 'fast-check';
import { MessageFormat } from 'mf2kit';
import { convertDraft, DraftMessageFormat, fromDraft } from 'mf2kit/migrate';
import { expect, test } from 'vitest';
import { verifyDraft } from '../verify/draft.js';
import { thrownBy, verifying } from '../test-support/format.js';

test.for([
  ['literals and markup', '{{+a to=(x y)}{(1) :number}{-a}}', '{#a to=|x y|}{1 :number}{/a}'],
  ['a local made of its namesake', 'let $n = {$n :number} {{$n}}', '.input {$n :number}\n{{{$n}}}'],
  [
    'a second local of one name',
    'let $a = {(1)} let $a = {$a :number} {{$a}}',
    '.local $a = {1}\n.local $a_2 = {$a :number}\n{{{$a_2}}}',
  ],
  [
    ':plural',
    'match {$n :plural} when one {{$n :plural} cat} when * {cats}',
    '.input {$n :number}\n.match $n\none {{{$n} cat}}\n* {{cats}}',
  ],
  [
    'a selector whose function must not reach a placeholder',
    'match {$n :integer} when 1 {a} when * {{$n}}',
    '.local $n_integer = {$n :integer}\n.match $n_integer\n1 {{a}}\n* {{{$n}}}',
  ],
  [
    'variants that best match takes in the same order',
    'match {$n :number} {$g} when 1 a {1} when one * {2} when * * {3}',
    '.input {$n :number}\n.input {$g :string}\n.match $n $g\n1 a {{1}}\none * {{2}}\n* * {{3}}',
  ],
  [
    'an early variant that best match would pass over',
    'match {$a} {$b} when * y {1} when x * {2} when * * {3}',
    '.input {$a :string}\n.input {$b :string}\n.match $a $b\nx y {{1}}\nx * {{2}}\n* y {{1}}\n* * {{3}}',
  ],
  [
    'a category before an exact key',
    'match {$n :number} when one {a} when 1 {b} when * {c}',
    '.input {$n :number}\n.local $n_exact = {$n}\n.match $n_exact $n\n1 one {{a}}\n1 * {{b}}\n* one {{a}}\n* * {{c}}',
  ],
])('writes %s', ([, source, text]) => {
  expect(convertDraft(source)).toMatchObject({ text, notes: [] });
});

test.for([
  ['match {$a} when * {1} when x {2}', 'unreachable-variant', 'when x {2}'],
  ['match {$a} when x {1} when x {2} when * {3}', 'unreachable-variant', 'when x {2}'],
  ['match {$n} when one {1} when * {2}', 'unreachable-variant', '{$n}'],
  ['match {$a :platform} when x {1} when y {2} when * {3}', 'inexact', '{$a :platform}'],
])('reports on %s', ([source, ...expected]) => {
  const { notes } = convertDraft(source);
  expect(notes.map(({ type, start, end }) => [type, source.slice(start, end)])).toEqual([expected]);
});

test('a key that makes its selector fail is an error', () => {
  expect(thrownBy(() => fromDraft('match {$n :number} when uno {a} when * {b}'))).toMatchObject({
    type: 'bad-variant-key',
    column: 7,
  });
});

test.for([
  ['selectors', `match ${'{$a}'.repeat(101)} when ${'* '.repeat(101)}{}`],
  ['variants', `match {$a} ${'when a {}'.repeat(10_000)} when * {}`],
])('there is a limit to %s', ([, source]) => {
  expect(thrownBy(() => fromDraft(source)).type).toBe('limit');
});

const NUMBER_KEYS = ['*', '*', '0', '1', '2', 'one', 'few', 'other'];
const TEXT_KEYS = ['*', '*', 'x', '(y)', '1'];
const selector = fc.constantFrom(
  ...[
    '{$n :plural}',
    '{$n :integer}',
    '{$m :number select=ordinal}',
    '{$m :offset subtract=1}',
    '{$n :number minimumFractionDigits=1}',
    '{(1) :number}',
  ].map((text) => [text, NUMBER_KEYS]),
  ...['{$g}', '{$h :string}', '{(x)}'].map((text) => [text, TEXT_KEYS]),
  ['{$n}', ['*', '1', '2', 'one']],
);
const local = fc.constantFrom(
  'let $n = {$n :number}',
  'let $m = {$m :offset add=1}',
  'let $g = {$h}',
  'let $g = {$g :string}',
);
const text = fc.constantFrom('a', 'b', 'c', '{$n}', '{$n :plural}', '{$g}', '{$h :string}');

const messages = fc
  .tuple(fc.array(local, { maxLength: 2 }), fc.array(selector, { minLength: 1, maxLength: 3 }))
  .chain(([locals, selectors]) =>
    fc
      .array(fc.tuple(fc.tuple(...selectors.map(([, keys]) => fc.constantFrom(...keys))), text), {
        maxLength: 6,
      })
      .map((variants) =>
        [
          ...locals,
          `match ${selectors.map(([written]) => written).join(' ')}`,
          ...[...variants, [selectors.map(() => '*'), 'z']].map(
            ([keys, value]) => `when ${keys.join(' ')} {${value}}`,
          ),
        ].join('\n'),
      ),
  );
const locales = fc.constantFrom('en', 'pl', 'fr', 'ar');

test('generated messages print what DraftMessageFormat prints, also when a selector fails', () => {
  const count = fc.constantFrom(0, 1, 1, 2, 3, 5, 1.2, 22, 1234, '1', 'horse', undefined);
  const key = fc.constantFrom('x', 'y', 'z', 1, undefined);
  const valueSets = fc.array(fc.record({ n: count, m: count, g: key, h: key }), {
    minLength: 30,
    maxLength: 30,
  });
  fc.assert(
    fc.property(messages, locales, valueSets, (source, locale, values) => {
      const [before, after] = [
        new DraftMessageFormat(locale, source),
        new MessageFormat(locale, convertDraft(source).text),
      ].map((message) =>
        values.map((each) => message.format(each, () => {}).replace(/\{.*\}/, 'fallback')),
      );
      expect(after).toEqual(before);
    }),
    { numRuns: 200 },
  );
});

test('verifying finds no difference in generated messages', () => {
  fc.assert(
    fc.property(messages, locales, (source, locale) => {
      expect(verifyDraft(source, convertDraft(source), verifying(locale)).differences).toEqual([]);
    }),
    { numRuns: 50 },
  );
});
