import { expect, test } from 'vitest';
import { found, plural } from '../test-support/check.js';

test.for([
  ['a number that is read as a timestamp', '.input {$n :number} {{{$n :date}}}', '$n'],
  ['two uses in one pattern', '{$v :number} {$v :date}', '$v'],
  ['a string that must be numeric', '.input {$s :string} {{{$s :number}}}', '$s'],
  ['a list as a string', '{$xs :string @type=|string vector[2]|}', '$xs'],
  [
    'a string that the source locale selects on, as a number',
    '{$v :number}',
    '$v',
    { locale: 'de', original: '.input {$v :string} .match $v a {{}} * {{}}' },
  ],
])('reports %s', ([, source, text, options]) => {
  expect(found(source, options)).toEqual([`type-coercion ${text}`]);
});

test.for([
  [
    'a declared number that went through :string',
    '.input {$n :string @type=integer} {{{$n :number}}}',
  ],
  ['a number as a string', '{$n :number} {$n :string}'],
  [
    'a plural on what the source locale only shows',
    plural('one few *'),
    { locale: 'cs', original: '{$n :string} parcels' },
  ],
  ['a date that the source locale only shows', '{$d :date}', { original: '{$d :string}' }],
])('is quiet about %s', ([, source, options]) => {
  expect(found(source, options)).toEqual([]);
});
