import { expect, test } from 'vitest';
import { functions } from '../test-support/check.js';
import { hoverAt } from './hover.js';

const source =
  '.input {$n :integer useGrouping=never} .match $n one {{{$n} plik}} few {{{$n} pliki}} * {{{$n} plików}}';
const at = (text) => hoverAt(source, source.indexOf(text), { functions, locale: 'pl' });

test.for([
  ['few', '2 pliki'],
  ['plik}', '1 plik'],
  ['.input', '5 plików'],
])('the example at %s is %s', ([text, expected]) => {
  expect(at(text).example.text).toBe(expected);
});

test.for([
  ['$n', '$n: number'],
  ['useGrouping', 'useGrouping must be one of auto, always, never, min2.'],
  [
    ':integer',
    ':integer takes number. A key must be a number or a plural category. Options: select,',
  ],
])('the summary of %s', ([text, expected]) => {
  expect(at(text).summary).toContain(expected);
});
