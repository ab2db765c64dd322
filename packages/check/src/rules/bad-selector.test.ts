import { defineFunction, types } from '@mf2kit/runtime';
import { expect, test } from 'vitest';
import { found } from '../test-support/check.js';

test.for([
  ['a date', '.input {$d :date} .match $d * {{}}', '$d'],
  [
    'a function behind a plain declaration',
    '.input {$p :currency} .local $q = {$p} .match $q * {{}}',
    '$q',
  ],
])('reports %s', ([, source, text]) => {
  expect(found(source)).toEqual([`bad-selector ${text}`]);
});

test.for([
  ['a plain function', '.input {$x :x:plain} .match $x a {{}} * {{}}'],
  ['a plugin with keys', '.input {$x :x:size} .match $x small {{}} * {{}}'],
])('is quiet about %s', ([, source]) => {
  expect(found(source)).toEqual([]);
});

test('reports a function that declares keys but cannot select', () => {
  const functions = { f: defineFunction({ operand: types.string, keys: ['a'] }) };
  expect(found('.input {$x :f} .match $x a {{}} * {{}}', { functions })).toEqual([
    'bad-selector $x',
  ]);
});
