import { parseMessage } from '@mf2kit/parser';
import { expect, test } from 'vitest';
import { inputsOf } from './index.js';
import { functions } from './test-support/check.js';

test.for([
  ['{$v}', { type: 'unknown', isDeclared: false }],
  ['{$v :x:plain}', { type: 'unknown' }],
  ['{$v :integer}', { type: 'number' }],
  ['{$v} {$v :string} {$v :number}', { type: 'number' }],
  ['.local $w = {$v} {{{$w :date}}}', { type: 'date' }],
  ['.input {$v :date} {{{$v :time}}}', { type: 'datetime' }],
  ['.input {$v :x:sum} {{{$v :x:whole}}}', { type: 'number vector[*]' }],
  ['{$v :intl:range}', { type: 'number vector[2] | datetime vector[2]' }],
  ['{$v :number @type=integer}', { type: 'integer', isDeclared: true }],
  ['{1 :number minimumFractionDigits=$v}', { type: 'integer' }],
  ['{1 :unit unit=meter unitDisplay=$v}', { type: 'string', values: ['short', 'narrow', 'long'] }],
  ['.input {$v :string} .match $v a {{}} b {{}} * {{}}', { type: 'string', values: ['a', 'b'] }],
  ['{$v :currency}', { type: 'number', fields: ['currency'] }],
])('the variable of %s', ([source, expected]) => {
  expect(inputsOf(source, { functions }).variables).toMatchObject([{ name: 'v', ...expected }]);
  expect(inputsOf(parseMessage(source), { functions })).toEqual(inputsOf(source, { functions }));
});

test('a currency that is written needs no field', () => {
  expect(
    inputsOf('{$v :currency currency=EUR}', { functions }).variables[0].fields,
  ).toBeUndefined();
});

test('markup is listed once, with its kinds and options', () => {
  expect(inputsOf('{#a href=x u:id=y}{/a}{#br /}', { functions }).markup).toEqual([
    { name: 'a', kinds: ['open', 'close'], options: ['href'] },
    { name: 'br', kinds: ['standalone'], options: [] },
  ]);
});
