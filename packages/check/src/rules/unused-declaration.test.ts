import { expect, test } from 'vitest';
import { found } from '../test-support/check.js';

test.for([
  ['a local', '.local $x = {1} {{}}', '.local $x = {1}'],
  ['an input', '.input {$x :number} {{}}', '.input {$x :number}'],
])('reports %s', ([, source, text]) => {
  expect(found(source)).toEqual([`unused-declaration ${text}`]);
});

test.for([
  ['a selector', '.input {$s :string} .match $s a {{}} * {{}}'],
  ['an option', '.local $u = {x} {{{#a href=$u /}}}'],
  ['an input that declares its type', '.input {$gender @type=string} {{}}'],
])('is quiet about %s', ([, source]) => {
  expect(found(source)).toEqual([]);
});
