import { expect, test, vi } from 'vitest';
import { defineFunction, extendFunction, types } from './index.js';
import { MessageFormat, partsOf, run } from './test-support/run.js';

const unit = { ...types.string, ofOperand: true };
const measure = defineFunction({
  operand: types.number,
  options: { unit, size: ['small', 'large'], mode: types.literal(types.string) },
  inherits: { unit, size: ['small', 'large'] },
  keys: ['one'],
  format: (value, options) => [value, ...Object.values(options)].join(' '),
  select: (value) => value === 1 && 'one',
});
const functions = { 'x:measure': measure };
const metres = '.local $m = {1 :x:measure unit=m}';

test.for([
  [`${metres} {{{$m :x:measure}}}`, '1 m', []],
  [`${metres} {{{$m :x:measure unit=m}}}`, '1 m', []],
  [`${metres} {{{$m :x:measure unit=ft}}}`, '1 m', ['bad-option']],
  ['{1 :x:measure}', '{|1|}', ['bad-operand']],
  ['{1 :x:measure unit=$object}', '{|1|}', ['bad-option']],
  ['.input {$n :x:measure unit=m mode=a} .match $n one {{one}} * {{other}}', 'one', []],
  [
    '.input {$n :x:measure unit=m mode=$n2} .match $n one {{one}} * {{other}}',
    'other',
    ['bad-option', 'bad-selector'],
  ],
])('%s gives %s and %j', ([source, text, errors]) => {
  const values = { n: 1, n2: 2, object: {} };
  expect(run(source, values, { functions })).toMatchObject({ text, types: errors });
});

test.for([
  ['{:x:measure unit=m}', ':x:measure needs an operand.'],
  ['{1 :x:measure unit=m size=tiny}', 'The option size must be one of small, large, not "tiny".'],
  ['.local $a = {1 :x:measure unit=m} .match $a two {{}} * {{}}', /^A key must be one of one,/],
  ['{:x:unheard}', /add it to the option "functions"/],
  ['{:constructor}', /no function :constructor/],
])('the error of %s says what is wrong', ([source, message]) => {
  expect(run(source, {}, { functions }).errors[0].message).toMatch(message);
});

test("an operand's options may come and go, and change inside one object", () => {
  const operand = { valueOf: () => 1, options: { size: 'small' } };
  const message = new MessageFormat('en', '{$v :x:measure unit=m}', {
    functions,
    bidiIsolation: 'none',
  });
  const texts = [message.format({ v: 1 }), message.format({ v: operand })];
  operand.options.size = 'large';
  texts.push(message.format({ v: operand }), message.format({ v: 1 }));
  expect(texts).toEqual(['1 m', '1 m small', '1 m large', '1 m']);
});

test('later functions get what passOn gives', () => {
  const secret = defineFunction({
    operand: types.string,
    format: (text) => text,
    passOn: () => '?',
  });
  const options = { functions: { 'x:secret': secret } };
  expect(run('.local $a = {a :x:secret} {{{$a} {$a :string}}}', {}, options).text).toBe('a ?');
});

test('with passesFailure, a failed operand raises no further error, even as a selector', () => {
  expect(run('.input {$a :string} .match $a a {{a}} * {{{$a}}}', {})).toMatchObject({
    text: '{$a}',
    types: ['unresolved-variable'],
  });
});

test('a function with no select has no way to select, and its direction is unknown', () => {
  const context = { memo: new Map(), literalOptionKeys: new Set() };
  expect(defineFunction({})(context, {})).toMatchObject({
    dir: 'auto',
    selectKey: undefined,
    selectKeys: undefined,
  });
});

test('with no keys in the signature, any key is allowed, and matches in any spelling', () => {
  const options = { functions: { 'x:e': defineFunction({ select: () => 'e\u0301' }) } };
  expect(run('.local $a = {:x:e} .match $a \u00e9 {{yes}} * {{no}}', {}, options).text).toBe('yes');
});

test('the context follows u:dir and u:id from call to call', () => {
  const functions = {
    'x:context': ({ dir, id }) => ({ type: 'x', toString: () => `${dir} ${id}` }),
  };
  const source = '{:x:context u:dir=$dir u:id=$id}';
  const message = new MessageFormat('en', source, { functions, bidiIsolation: 'none' });
  const rows = ['ltr a', 'rtl a', 'rtl b'];
  const texts = rows.map((row) => row.split(' ')).map(([dir, id]) => message.format({ dir, id }));
  expect(texts).toEqual(rows);
});

test('a plain function that changes its options does not change those of the next call', () => {
  const count = (_context, options) => ({ type: 'x', toString: () => `${(options.n += '1')}` });
  const options = { functions: { 'x:count': count }, bidiIsolation: 'none' };
  const message = new MessageFormat('en', '{:x:count n=0}', options);
  expect([message.format(), message.format()]).toEqual(['01', '01']);
});

test("a default makes a base function's required option optional, and no other", () => {
  const needed = types.required(types.string);
  const base = defineFunction({ options: { a: needed, b: needed, unit } });
  const { options } = extendFunction(base, { defaults: { a: 'x', unit: 'm' } }).signature;
  expect(options).toMatchObject({
    a: { required: false },
    b: { required: true },
    unit: { ofOperand: false },
  });
});

test('a declaration resolves its operand before its options', () => {
  const seen = vi.fn(({ source }) => ({ type: 'x', toString: () => source }));
  const source = '.local $a = {a :x:f} .local $b = {b :x:f} .local $c = {$a :x:f o=$b} {{{$c}}}';
  partsOf(source, {}, { functions: { 'x:f': seen } });
  expect(seen.mock.calls.map(([context]) => context.source)).toEqual(['|a|', '|b|', '$a']);
});
