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
])('mends %s', ([, source, mended, options]) => {
  const [{ edits }, ...others] = fixesOf(source, { functions, ...options });
  const result = edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
  expect([result, others, found(result, options)]).toEqual([mended, [], []]);
});
