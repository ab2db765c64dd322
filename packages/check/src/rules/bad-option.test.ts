import { expect, test } from 'vitest';
import { found, only } from '../test-support/check.js';

test.for([
  ['a literal of the wrong kind', '{$n :number minimumFractionDigits=foo}', 'foo'],
  ['a value that is not listed', '{$n :number signDisplay=alway}', 'alway'],
  [
    'a literal that comes through a declaration',
    '.local $d = {foo} {{{$n :number minimumFractionDigits=$d}}}',
    '$d',
  ],
  ['a variable where a literal is needed', '{$d :date length=$l}', '$l'],
  [
    'digits that contradict each other',
    '{$n :number minimumFractionDigits=3 maximumFractionDigits=1}',
    '{$n :number minimumFractionDigits=3 maximumFractionDigits=1}',
  ],
  [
    'a contradiction with the operand',
    '.input {$n :number minimumFractionDigits=3} {{{$n :number maximumFractionDigits=1}}}',
    '{$n :number maximumFractionDigits=1}',
  ],
  ['an offset with no step', '{$n :offset}', '{$n :offset}'],
  ['a bad step only once', '{$n :offset add=x}', 'x'],
  [
    'an unknown zone, whatever the other options are',
    '{$d :time timeZone=Mars hour12=$h}',
    '{$d :time timeZone=Mars hour12=$h}',
  ],
  [
    'select that comes through an operand',
    '.input {$n :number select=exact} .local $m = {$n :number} .match $m 1 {{}} * {{}}',
    '{$n :number}',
  ],
  [
    'a second currency',
    '.input {$p :currency currency=EUR} {{{$p :currency currency=USD}}}',
    '{$p :currency currency=USD}',
  ],
  ['a direction on markup', '{#b u:dir=rtl /}', 'u:dir'],
  ['a bad direction on a plain function', '{1 :x:plain u:dir=up}', 'up'],
])('reports %s', ([, source, text]) => {
  expect(found(source)).toEqual([`bad-option ${text}`]);
});

test.for([
  ['options that the caller sets', '{$n :number minimumFractionDigits=$d maximumFractionDigits=0}'],
  ['a step that the caller sets', '{$n :offset add=$step}'],
  ['a zone that the caller sets', '{$d :time timeZone=$zone}'],
  ['the zone of the operand', '{$d :time timeZone=input}'],
  ["a currency that may be the operand's", '.input {$p :currency} {{{$p :currency currency=GBP}}}'],
  [
    'a number from a declaration',
    '.local $d = {2 :integer} {{{$n :number minimumFractionDigits=$d}}}',
  ],
])('is quiet about %s', ([, source]) => {
  expect(found(source)).toEqual([]);
});

test.for([['{$n :number signDisplay=alway}', 'did you mean always?']])(
  '%s gives the suggestion %s',
  ([source, suggestion, options]) => {
    expect(only(source, options).suggestion).toBe(suggestion);
  },
);
