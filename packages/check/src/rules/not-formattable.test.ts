import { expect, test } from 'vitest';
import { found } from '../test-support/check.js';

test.for([
  ['a function that only selects', '{$n :x:size}', '{$n :x:size}'],
  ['its value in a later placeholder', '.input {$n :x:size} {{{$n}}}', '{$n}'],
])('reports %s', ([, source, text]) => {
  expect(found(source)).toEqual([`not-formattable ${text}`]);
});

test.for([['that function as a selector', '.input {$n :x:size} .match $n small {{}} * {{}}']])(
  'is quiet about %s',
  ([, source]) => {
    expect(found(source)).toEqual([]);
  },
);
