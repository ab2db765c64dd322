import { expect, test } from 'vitest';
import { MessageFormat, partsOf, run } from './test-support/run.js';

const [LRI, RLI, FSI, PDI] = '\u2066\u2067\u2068\u2069';

/** Its value has the fields that the variable $value gives. */
const functions = { 'x:value': (_context, _options, operand) => ({ type: 'x', ...operand }) };
const text = () => 'text';

function withErrors(source, values) {
  const types = [];
  const message = new MessageFormat('en', source, { functions, bidiIsolation: 'none' });
  return [message.formatToParts(values, ({ type }) => types.push(type)), types];
}

test.for([
  ['{$missing}', {}, { type: 'fallback', source: '$missing' }],
  ['{|a\\|b\\\\| :x:none}', {}, { type: 'fallback', source: '|a\\|b\\\\|' }],
  ['{$v}', { v: 'a' }, { type: 'string', locale: 'en', value: 'a' }],
  ['{$v}', { v: { a: 1 } }, { type: 'unknown', value: { a: 1 } }],
  ['{$v :x:value}', { v: { toString: text } }, { type: 'x', locale: 'en', value: 'text' }],
  ['{$v :x:value}', { v: { toParts: () => [{ type: 'own' }] } }, { type: 'own' }],
  ['{a :string u:dir=ltr}', {}, { type: 'string', locale: 'en', value: 'a', dir: 'ltr' }],
  ['{a :string u:dir=rtl}', {}, { type: 'string', locale: 'en', value: 'a', dir: 'rtl' }],
  ['{a :string u:dir=auto}', {}, { type: 'string', locale: 'en', value: 'a' }],
  ['{a :string u:id=one}', {}, { type: 'string', locale: 'en', value: 'a', id: 'one' }],
  ['{#b}', {}, { type: 'markup', kind: 'open', name: 'b' }],
  ['{/b u:id=one}', {}, { type: 'markup', kind: 'close', name: 'b', id: 'one' }],
  ['{#b a=$v/}', { v: 1 }, { type: 'markup', kind: 'standalone', name: 'b', options: { a: 1 } }],
])('%s is one part with no other field: %#', ([source, values, part]) => {
  expect(partsOf(source, values, { functions })).toStrictEqual([part]);
});

test('a part with no type is not formattable', () => {
  expect(withErrors('{$v :x:value}', { v: { toParts: () => [{}] } })).toEqual([
    [{ type: 'fallback', source: '$v' }],
    ['not-formattable'],
  ]);
});

test("markup stays when an option's value throws", () => {
  const v = { valueOf: () => JSON.parse('?') };
  expect(withErrors('{#b a=$v}', { v })).toEqual([
    [{ type: 'markup', kind: 'open', name: 'b' }],
    ['function-error'],
  ]);
});

test.for([
  ['{#b a=$missing}', ['unresolved-variable', 'bad-option']],
  ['{#b u:dir=rtl}', ['bad-option']],
  ['{a :string u:dir=up}', ['bad-option']],
  ['{a :string u:id=$object}', ['bad-option']],
  ['{a :string u:dir=inherit}', []],
])('%s reports %j as a string and as parts, on each call', ([source, expected]) => {
  const message = new MessageFormat('en', source);
  for (const method of ['format', 'formatToParts', 'format']) {
    const types = [];
    message[method]({ object: {} }, ({ type }) => types.push(type));
    expect(types).toEqual(expected);
  }
});

// The specification's default bidi strategy.
test.for([
  ['en', {}, 'ltr', '', ''],
  ['en', {}, 'ltr', 'u:dir=inherit', ''],
  ['en', {}, 'ltr', 'u:dir=ltr', LRI],
  ['en', {}, 'ltr', 'u:dir=auto', FSI],
  ['en', {}, 'rtl', '', RLI],
  ['en', {}, undefined, '', FSI],
  ['en', { dir: 'rtl' }, 'ltr', '', LRI],
  ['en', { dir: 'auto' }, 'ltr', '', LRI],
  ['he', {}, 'ltr', '', LRI],
  ['he', { dir: 'ltr' }, 'ltr', '', ''],
  ['he', { bidiIsolation: 'none' }, 'rtl', '', ''],
])('in %s with %j, a value that is %s with "%s" is isolated as it should be', (row) => {
  const [locale, options, dir, option, isolate] = row;
  const message = new MessageFormat(locale, `{$v :x:value ${option}}`, { functions, ...options });
  const values = { v: { dir, toString: text } };
  const expected = isolate ? [isolate, 'text', PDI] : ['text'];
  expect(message.format(values)).toBe(expected.join(''));
  expect(message.formatToParts(values).map(({ type, value }) => [type, value])).toEqual(
    expected.map((value) => [value === 'text' ? 'x' : 'bidiIsolation', value]),
  );
});

test('a bare value and a fallback are of unknown direction', () => {
  expect(run('{$v}{$missing}', { v: 'a' }, { bidiIsolation: 'default' }).text).toBe(
    `${FSI}a${PDI}${FSI}{$missing}${PDI}`,
  );
});

test('u:dir carries through a later function, which adds no isolate of its own', () => {
  const format = (dir) =>
    run(`.local $a = {a :string u:dir=${dir}} {{{$a :string}}}`, {}, { bidiIsolation: 'default' });
  expect([format('rtl').text, format('ltr').text]).toEqual([`${RLI}a${PDI}`, 'a']);
});

test.for([
  [{ v: { type: 'x' } }, '{$v :x:value}', 'not-formattable'],
  [{ v: {} }, '{$v}', 'bad-operand'],
  [{ v: [{}] }, '{$v}', 'bad-operand'],
  [{ v: Symbol('s') }, '{$v}', 'bad-operand'],
  [{ v: text }, '{$v}', 'bad-operand'],
])('a value with no text is a fallback in a string: %#', ([values, source, type]) => {
  expect(run(source, values, { functions })).toMatchObject({ text: '{$v}', types: [type] });
});

test('a string that only mentions [object is text', () => {
  expect(run('{$v}', { v: { toString: () => 'an [object Object]' } }).types).toEqual([]);
});
