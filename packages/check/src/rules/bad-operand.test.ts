import { expect, test } from 'vitest';
import { found } from '../test-support/check.js';

test.for([
  ['a missing operand', '{:number}', '{:number}'],
  ['an amount with no currency', '{42 :currency}', '{42 :currency}'],
  [
    'a number that can bring no currency',
    '.input {$n :number} {{{$n :currency}}}',
    '{$n :currency}',
  ],
  ['a value that is not listed', '{heart :x:suit}', 'heart'],
  ['a scalar where only a list will do', '{5 :intl:range}', '5'],
  ['a declared scalar where only a list will do', '{$n :x:sum @type=integer}', '$n'],
  [
    'a time with no zone to follow',
    '{|2024-05-01T10:00:00| :time timeZone=input}',
    '{|2024-05-01T10:00:00| :time timeZone=input}',
  ],
])('reports %s', ([, source, text]) => {
  expect(found(source)).toEqual([`bad-operand ${text}`]);
});

test.for([
  ['a currency that the caller may pass', '{$p :currency}'],
  ['a currency that the caller sets', '.input {$n :number} {{{$n :currency currency=$c}}}'],
  ['an inherited currency', '.input {$p :currency} {{{$p :currency fractionDigits=0}}}'],
  ['an operand that only the caller knows', '{$s :x:suit}'],
])('is quiet about %s', ([, source]) => {
  expect(found(source)).toEqual([]);
});
