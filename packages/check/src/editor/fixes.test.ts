import { expect, test } from 'vitest';
import { found, functions } from '../test-support/check.js';
import { fixesOf } from './fixes.js';

test.for([
  ['a function', '{$n :numbr}', '{$n :number}'],
  ['an option', '{$n :number selct=exact}', '{$n :number select=exact}'],
  ['a value', '{$n :number select=|exat|}', '{$n :number select=exact}'],
  ['a keyword', '.inptu {$n} {{{$n}}}', '.input {$n} {{{$n}}}'],
  [
    'a key',
    '.input {$n :number} .match $n oen {{}} * {{}}',
    '.input {$n :number} .match $n one {{}} * {{}}',
  ],
  [
    'a variable, everywhere',
    '.input {$nmae} {{{$nmae}}}',
    '.input {$name} {{{$name}}}',
    { original: '{$name}' },
  ],
  ['both halves of markup', '{#lnk}x{/lnk}', '{#link}x{/link}', { original: '{#link}x{/link}' }],
  [
    'plural variants, each on its line',
    '.input {$n :number}\n.match $n\n  one {{plik}}\n  * {{{$n} x}}',
    '.input {$n :number}\n.match $n\n  one {{plik}}\n  few {{{$n} x}}\n  many {{{$n} x}}\n  * {{{$n} x}}',
    { locale: 'pl' },
  ],
  [
    'plural variants for each key of another selector',
    '.input {$g :string} .input {$n :integer} .match $g $n f one {{a}} f * {{b}} * one {{c}} * * {{d}}',
    '.input {$g :string} .input {$n :integer} .match $g $n f one {{a}} f few {{b}} f * {{b}} * one {{c}} * few {{d}} * * {{d}}',
    { locale: 'pl' },
  ],
  [
    'a plural with no function',
    '.match $n one {{a}} * {{b}}',
    '.input {$n :number} .match $n one {{a}} * {{b}}',
  ],
  [
    'a choice with no function, which a local uses',
    '.local $x = {$g}\n.match $g\nf {{{$x}}}\n* {{b}}',
    '.input {$g :string}\n.local $x = {$g}\n.match $g\nf {{{$x}}}\n* {{b}}',
  ],
  [
    'an input with no function',
    '.input {$n @a} .match $n 0 {{a}} * {{b}}',
    '.input {$n :number @a} .match $n 0 {{a}} * {{b}}',
  ],
  [
    'a local with no function',
    '.local $m = {$n} .match $m 0 {{a}} * {{b}}',
    '.local $m = {$n :number} .match $m 0 {{a}} * {{b}}',
  ],
  [
    '"other" as the fallback',
    '.input {$n :number} .match $n one {{a}} other {{b}}',
    '.input {$n :number} .match $n one {{a}} * {{b}}',
  ],
  [
    'no fallback',
    '.input {$a :string} .input {$b :string} .match $a $b\n  x y {{c}}\n',
    '.input {$a :string} .input {$b :string} .match $a $b\n  x y {{c}}\n  * * {{c}}\n',
  ],
])('mends %s', ([, source, mended, options]) => {
  const [{ edits }, ...others] = fixesOf(source, { functions, ...options });
  const result = edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
  expect([result, others, found(result, options)]).toEqual([mended, [], []]);
});
