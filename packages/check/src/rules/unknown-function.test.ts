import { expect, test } from 'vitest';
import { found, only } from '../test-support/check.js';

test.for([
  ['a misspelt name', '{$n :numbr}', ':numbr'],
  ['a name of Object.prototype', '{x :constructor}', ':constructor'],
  [
    'it once, though a selector depends on it',
    '.input {$n :nope} .match $n a {{}} * {{}}',
    ':nope',
  ],
])('reports %s', ([, source, text]) => {
  expect(found(source)).toEqual([`unknown-function ${text}`]);
});

test.for([['a plain function, whatever it is given', '{1 :x:plain any=thing}']])(
  'is quiet about %s',
  ([, source]) => {
    expect(found(source)).toEqual([]);
  },
);

test.for([
  ['{$n :numbr}', 'did you mean :number?'],
  ['{$n :list}', 'did you mean :intl:list?'],
])('%s gives the suggestion %s', ([source, suggestion, options]) => {
  expect(only(source, options).suggestion).toBe(suggestion);
});

test('is only a warning in a declaration that is never evaluated', () => {
  const rules = { 'unused-declaration': 'off' };
  expect(only('.local $x = {1 :nope} {{}}', { rules }).severity).toBe('warning');
  expect(only('.local $x = {1 :nope} .local $y = {$x} {{{$y}}}').severity).toBe('error');
});
