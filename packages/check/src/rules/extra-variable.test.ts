import { expect, test } from 'vitest';
import { found, only } from '../test-support/check.js';

test.for([
  ['an invented variable, once', '{$a} {$b} {$b}', '$b', { locale: 'de', original: '{$a}' }],
  [
    'a misspelt one, and not the gap that it leaves',
    '{$nmae}',
    '$nmae',
    { locale: 'de', original: '{$name}' },
  ],
  [
    'one in an option',
    '{$n :number minimumFractionDigits=$d}',
    '$d',
    { locale: 'de', original: '{$n}' },
  ],
  [
    'a local of the source locale',
    '{$n} {$x}',
    '$x',
    { locale: 'de', original: '.local $x = {$n} {{{$x}}}' },
  ],
])('reports %s', ([, source, text, options]) => {
  expect(found(source, options)).toEqual([`extra-variable ${text}`]);
});

test.for([
  ["a translation's own locals", '.local $x = {$n} {{{$x}}}', { locale: 'de', original: '{$n}' }],
  ['a property of a variable', '{$user.name}', { locale: 'de', original: '{$user}' }],
  ['another spelling of a name', '{$é}', { locale: 'de', original: '{$é}' }],
  ['anything, if the source locale is broken', '{$a}', { locale: 'de', original: '{$b' }],
])('is quiet about %s', ([, source, options]) => {
  expect(found(source, options)).toEqual([]);
});

test.for([['{$nmae}', 'did you mean $name?', { locale: 'de', original: '{$name}' }]])(
  '%s gives the suggestion %s',
  ([source, suggestion, options]) => {
    expect(only(source, options).suggestion).toBe(suggestion);
  },
);
