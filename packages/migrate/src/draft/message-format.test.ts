import { recoverFrom } from 'mf2kit';
import { DraftMessageFormat } from 'mf2kit/migrate';
import { expect, test } from 'vitest';
import { thrownBy } from '../test-support/format.js';

/** The draft's example of a function: it needs an object, and the name of one of its fields. */
function get(_context, { field }, operand) {
  const holder = operand?.valueOf();
  if (typeof holder !== 'object' || typeof field !== 'string')
    throw new Error('Cannot get a field');
  return { type: 'string', valueOf: () => holder[field], toString: () => `${holder[field]}` };
}

const create = (source, options) =>
  new DraftMessageFormat('en', source, { bidiIsolation: 'none', functions: { get }, ...options });

function run(source, values, options) {
  const errors = [];
  const text = create(source, options).format(values, (error) => errors.push(error));
  const kinds = errors.map((error) => {
    const categories = ['resolution-error', 'selection-error', 'formatting-error'].filter((tag) =>
      error.is(tag),
    );
    return categories.join() === 'resolution-error' ? error.type : categories.join();
  });
  return [text, ...kinds];
}

const ONE = 'when 1 {The value is one.}\nwhen * {The value is not one.}';
const NOT_ONE = 'The value is not one.';
const context = { foo: 'foo', bar: 'bar', user: { name: 'Kat', id: 1234 }, field: 'address' };

test.for([
  [
    'match {$foo} {$bar}\nwhen bar bar {All bar}\nwhen foo foo {All foo}\nwhen * * {Otherwise}',
    'Otherwise',
  ],
  [
    'match {$foo} {$bar}\nwhen foo * {Foo and some}\nwhen foo bar {Foo and bar}\nwhen * * {Otherwise}',
    'Foo and some',
  ],
  ['{The value is {$var}.}', 'The value is {$var}.', 'unresolved-variable'],
  [`match {$var}\n${ONE}`, NOT_ONE, 'unresolved-variable'],
  ['{The value is {(horse) :func}.}', 'The value is {(horse)}.', 'unknown-function'],
  [`match {(horse) :func}\n${ONE}`, NOT_ONE, 'unknown-function'],
  [`match {(horse) :plural}\n${ONE}`, NOT_ONE, 'selection-error'],
  [`let $sel = {(horse) :plural}\nmatch {$sel}\n${ONE}`, NOT_ONE, 'selection-error'],
  ['{Hello, {(horse) :get field=name}!}', 'Hello, {(horse)}!', 'formatting-error'],
  ['{Hello, {$user :get}!}', 'Hello, {$user}!', 'formatting-error'],
  [
    'let $id = {$user :get field=id}\n{Hello, {$id :get field=name}!}',
    'Hello, {$user}!',
    'formatting-error',
  ],
  ['{Your {$field} is {$id :get field=$field}}', 'Your address is {$id}', 'unresolved-variable'],
  [
    'let $var = {(horse) :func}\n{The value is {$var}.}',
    'The value is {(horse)}.',
    'unknown-function',
  ],
  [
    'let $var = {(horse)}\n{The value is {$var :func}.}',
    'The value is {(horse)}.',
    'unknown-function',
  ],
  ['{{(42) :func a=b} {:platform}}', '{(42)} {:platform}', 'unknown-function', 'unknown-function'],
  ['{{+tag a=b}x{-tag}}', '{+tag}x{-tag}', 'formatting-error', 'formatting-error'],
])("the draft's example %j", ([source, ...expected]) => {
  expect(run(source, context)).toEqual(expected);
});

test.for([
  ['{Missing end brace', 'syntax-error', 19],
  ['{Unknown {#placeholder#}}', 'syntax-error', 11],
  ['let $var = {(no message body)}', 'syntax-error', 31],
  ['match {$one}\nwhen 1 2 {Too many}\nwhen * {Otherwise}', 'variant-key-mismatch', 1],
  [
    'match {$one} {$two}\nwhen 1 2 {Two keys}\nwhen * {Missing a key}\nwhen * * {Otherwise}',
    'variant-key-mismatch',
    1,
  ],
  ['match {$one}\nwhen 1 {Value is one}\nwhen 2 {Value is two}', 'missing-fallback-variant', 7],
  [
    'match {$one} {$two}\nwhen 1 * {First is one}\nwhen * 1 {Second is one}',
    'missing-fallback-variant',
    7,
  ],
  ['let $a = {$b} let $b = {(1)} {x}', 'forward-reference', 11],
  ['let $a = {:f o=$b} let $b = {(1)} {x}', 'forward-reference', 16],
  ['{{:f a=1 a=2}}', 'duplicate-option-name', 10],
  ['', 'syntax-error', 1],
  ['{a} b', 'syntax-error', 5],
  ['{\\n}', 'syntax-error', 3],
  ['{{$1}}', 'syntax-error', 4],
  ['{{(a):f}}', 'syntax-error', 6],
  ['match {$a} when {x}', 'syntax-error', 17],
  ['match {+b} when * {x}', 'syntax-error', 8],
])('the invalid message %j', ([source, type, column]) => {
  const error = thrownBy(() => create(source));
  expect(error).toMatchObject({ type, column });
  expect(error.is('data-model-error')).toBe(type !== 'syntax-error');

  const errors = [];
  const onError = (each) => errors.push(each.type);
  const message = create(source, { onError });
  expect(errors).toEqual([type]);
  expect([message.format({}, onError), errors]).toEqual(['{\ufffd}', [type, type]]);
});

test('an invalid message may have a fallback string of its own', () => {
  const ignore = () => {};
  expect(create('{', { onError: ignore, fallback: 'greeting' }).format({}, ignore)).toBe(
    '{greeting}',
  );
});

test.for([
  ['a local hides an outer variable', 'let $n = {(local)} {{$n}}', 'local'],
  [
    'a local may be made of the variable that it hides',
    'let $n = {$n :number minimumFractionDigits=$n} {{$n}}',
    '1.0',
  ],
  [
    'a later local hides an earlier one from then on',
    'let $a = {(1)} let $b = {$a} let $a = {(2)} {{$b}{$a}}',
    '12',
  ],
  [
    'a category before an exact key wins',
    'match {$n :plural} when one {a} when 1 {b} when * {c}',
    'a',
  ],
  ['nothing after the catch-all is chosen', 'match {$n} when * {a} when 1 {b} when * {c}', 'a'],
  [
    'a selector with no function compares text',
    'match {$n} when one {a} when (1) {b} when * {c}',
    'b',
  ],
  ['a quoted star is no catch-all', 'match {$n} when (*) {a} when * {b}', 'b'],
  ['escapes', '{\\{\\\\\\} {(\\(a\\))}}', '{\\} (a)'],
  [
    'white space is free between the parts',
    ' let $a={ $n }match{$a}{ $a }when 1 *{a}when * *{b}\n',
    'a',
  ],
  ['a bare number is formatted', '{{$big}}', '1,234'],
  ['an unused local is not resolved', 'let $a = {$missing} {x}', 'x'],
  [
    'a failed option is as if not given',
    '{{$big :number useGrouping=$missing}}',
    '1,234',
    'unresolved-variable',
  ],
  [
    'a failed selector leaves the others',
    'match {$missing} {$n} when a 1 {a} when * 1 {b} when * * {c}',
    'b',
    'unresolved-variable',
  ],
  ['a value that cannot select', 'match {$n :date} when a {a} when * {b}', 'b', 'selection-error'],
  [
    'a key that its selector cannot test',
    'match {$n :number} when 1 {a} when uno {b} when * {c}',
    'c',
    'selection-error',
  ],
  ['a value with no text', '{{$object}}', '{$object}', 'formatting-error'],
])('%s', ([, source, ...expected]) => {
  expect(run(source, { n: 1, big: 1234, object: {} })).toEqual(expected);
});

test('a function with only selectKey is asked about each key, and may be called :plural', () => {
  const plural = () => ({
    type: 'x',
    selectKey: (keys) => ['best', 'good'].find((key) => keys.has(key)) ?? null,
  });
  const source = 'match {:plural} when bad {0} when good {1} when best {2} when * {3}';
  expect(run(source, {}, { functions: { plural } })).toEqual(['1']);
});

test('parts keep markup, without an option that failed, and name fallbacks as the draft does', () => {
  const errors = [];
  const parts = create('let $a = {(x) :func} {{+b id=1 to=$no}{$a}{-b}}').formatToParts(
    {},
    (error) => errors.push(error),
  );
  expect(parts).toEqual([
    { type: 'markup', kind: 'open', name: 'b', options: { id: '1' } },
    { type: 'fallback', source: '(x)' },
    { type: 'markup', kind: 'close', name: 'b' },
  ]);
  expect(errors.map(({ type, source }) => [type, source])).toEqual([
    ['unresolved-variable', '+b'],
    ['unknown-function', '(x)'],
  ]);
});

test('recover can take markup out of a string', () => {
  expect(run('{{+b}x{-b}}', {}, { recover: [recoverFrom('not-formattable', () => '')] })).toEqual([
    'x',
  ]);
});

test('placeholders are isolated by default, as in MessageFormat', () => {
  expect(new DraftMessageFormat('en', '{{$a} {$n}}').format({ a: 'x', n: 1 })).toBe(
    '\u2068x\u2069 1',
  );
});

test('a long chain of locals does not overflow the stack', () => {
  expect(run(`${'let $a = {$a} '.repeat(20_000)}{{$a}}`, {})).toEqual([
    '{$a}',
    'unresolved-variable',
  ]);
});
