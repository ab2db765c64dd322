import { expect, test } from 'vitest';
import { found, only } from '../test-support/check.js';

test.for([
  ['a literal', '{|horse| :number}', '|horse|'],
  [
    'a value at its use, not its declaration',
    '.local $x = {horse} .local $y = {$x} {{{$y :number}}}',
    '$y',
  ],
  [
    'it once in a chain',
    '.local $x = {horse :number} .local $y = {$x :integer} .match $y * {{{$y}}}',
    'horse',
  ],
  ['an option', '.input {$d @type=date} {{{1 :number minimumFractionDigits=$d}}}', '$d'],
])('reports %s', ([, source, text]) => {
  expect(found(source)).toEqual([`type-error ${text}`]);
});

test.for([
  ['an integer as a number', '{$n :number @type=integer}'],
  ['any scalar as a string', '.input {$b :string @type=boolean} .match $b true {{}} * {{}}'],
  ['a quoted number', '{|1.5| :number}'],
  ['a number that went through :string', '.local $s = {1 :string} {{{$s :number}}}'],
  ['a date and its time', '.input {$d :date} {{{$d :time}}}'],
  ['a datetime as either half', '.input {$d @type=datetime} {{{$d :date} {$d :time}}}'],
  ['vectors that agree', '{$xs :intl:range @type=|integer vector[2]|}'],
  ['a second alternative', '{$xs :intl:range @type=|date vector[2]|}'],
  ['a vector of unknown size, whatever it holds', '{$xs :intl:range @type=|string vector[*]|}'],
  ['a wanted vector of unknown size', '{$xs :x:sum @type=|string vector[3]|}'],
  ['a matrix with one unknown size', '{$m :x:grid @type=|string matrix[3, *]|}'],
  ['matrices that agree', '{$m :x:grid @type=|integer matrix[2,2]|}'],
  ['a list of anything', '{$xs :intl:list @type=|date vector[3]|}'],
  ['the result of a plain function', '.local $x = {horse :x:plain} {{{$x :number}}}'],
  [
    'different types in different variants',
    '.input {$k :string} .match $k a {{{$v :number}}} * {{{$v :x:flag}}}',
  ],
  [
    "a translation's :integer for :number",
    '{$n :integer}',
    { locale: 'de', original: '{$n :number}' },
  ],
  [
    "a translation's function for a bare variable",
    '{$n :date}',
    { locale: 'de', original: '{$n}' },
  ],
])('is quiet about %s', ([, source, options]) => {
  expect(found(source, options)).toEqual([]);
});

test.for([
  ['{|horse| :number}', 'Cannot convert between string and number'],
  ['{true :number}', 'Cannot convert between boolean and number'],
  ['{1.5 :x:whole}', 'Cannot convert between number and integer'],
  ['{5 :date}', 'Cannot convert between integer and date'],
  ['{|2024-05-01| :number}', 'Cannot convert between date and number'],
  ['{|2024-02-30| :date}', 'Cannot convert between string and date'],
  ['{|10:30| :number}', 'Cannot convert between time and number'],
  ['{$s :number @type=string}', 'Cannot convert between string and number'],
  ['{$n :date @type=integer}', 'Cannot convert between integer and date'],
  ['{$d :time @type=date}', 'Cannot convert between date and time'],
  ['{$n :x:whole @type=number}', 'Cannot convert between number and integer'],
  ['.input {$d :datetime} {{{$d :number}}}', 'Cannot convert between datetime and number'],
  ['.input {$s :x:upper} {{{$s :number}}}', 'Cannot convert between string and number'],
  ['{$v :number} {$v :x:flag}', 'Cannot convert between number and boolean'],
  ['.local $x = {horse @type=integer} {{{$x}}}', 'Cannot convert between string and integer'],
  [
    '{$xs :intl:range @type=|integer vector[3]|}',
    'Cannot convert between integer vector[3] and number vector[2]',
  ],
  [
    '{$xs :intl:range @type=|string vector[2]|}',
    'Cannot convert between string vector[2] and number vector[2]',
  ],
  ['{horse :x:sum}', 'Cannot convert between string and number vector[*]'],
  ['{horse :intl:range}', 'Cannot convert between string and number vector[2]'],
  [
    '{$xs :number @type=|integer vector[*]|}',
    'Cannot convert between integer vector[*] and number',
  ],
  [
    '{$m :x:grid @type=|integer matrix[1, 2]|}',
    'Cannot convert between integer matrix[1, 2] and number matrix[2, 2]',
  ],
  [
    '{$m :x:grid @type=|string matrix[2, 2]|}',
    'Cannot convert between string matrix[2, 2] and number matrix[2, 2]',
  ],
  [
    '{$m :x:sum @type=|number matrix[2, 2]|}',
    'Cannot convert between number matrix[2, 2] and number vector[*]',
  ],
  [
    '{$v :date}',
    'Cannot convert between number and date',
    { locale: 'de', original: '{$v :number}' },
  ],
  [
    '.input {$v :number} {{{$v}}}',
    'Cannot convert between date and number',
    { locale: 'de', original: '{$v :date}' },
  ],
  [
    '{$v @type=date}',
    'Cannot convert between integer and date',
    { locale: 'de', original: '{$v @type=integer}' },
  ],
  [
    '{$v :intl:range}',
    'Cannot convert between integer vector[3] and number vector[2]',
    { locale: 'de', original: '{$v @type=|integer vector[3]|}' },
  ],
])('%s gives the message %s', ([source, message, options]) => {
  expect(only(source, options).message).toBe(message);
});

test.for([
  ['{count :number}', 'did you mean $count?'],
  ['{|count| :number}', ':number takes number'],
])('a bare word may have lost its $: %s', ([source, suggestion]) => {
  expect(only(source)).toMatchObject({ suggestion });
});
