import { expect, test } from 'vitest';
import { tokensOf } from './tokens.js';

test.for([
  ['Only text', ''],
  [
    '{$n :number a=|b c| @x}',
    'punctuation { variable $n function :number option a punctuation = literal |b c| attribute @x punctuation }',
  ],
  ['{#a}x{/a}', 'punctuation { markup #a punctuation } punctuation { markup /a punctuation }'],
  [
    '.match $n one {{a}} * {{}}',
    'keyword .match variable $n key one punctuation {{ punctuation }} key * punctuation {{ punctuation }}',
  ],
  ['{$n :numb', 'punctuation { variable $n function :numb'],
])('%s', ([source, expected]) => {
  const tokens = tokensOf(source).map(
    ({ kind, start, end }) => `${kind} ${source.slice(start, end)}`,
  );
  expect(tokens.join(' ')).toBe(expected);
});
