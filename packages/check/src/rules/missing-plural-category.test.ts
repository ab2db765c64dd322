import { expect, test } from 'vitest';
import { found, only, plural } from '../test-support/check.js';

test.for([
  ['English with no singular', plural('0 *'), '$n'],
  ['a lone * before a word', plural('*'), '$n', { locale: 'pl' }],
  [
    'one text where the source locale has several',
    '{$n} Dateien',
    '{$n}',
    { locale: 'de', original: plural('one *') },
  ],
  [
    'a lone * where the source locale has several',
    '.input {$n :number} .match $n * {{pliki}}',
    '$n',
    { locale: 'pl', original: '.input {$n :number} .match $n one {{file}} * {{files}}' },
  ],
])('reports %s', ([, source, text, options]) => {
  expect(found(source, options)).toEqual([`missing-plural-category ${text}`]);
});

test.for([
  [
    'a "one" that leaves out the number',
    '.input {$n :number} .match $n one {{a file}} * {{{$n} files}}',
  ],
  ['exact keys that cover a category', plural('0 1 2 few many *'), { locale: 'ar' }],
  [
    'a * that stands for the last form of an integer',
    plural('one few *', ':integer'),
    { locale: 'pl' },
  ],
  ['a * that is "many" for every Polish count', plural('one few *'), { locale: 'pl' }],
  ['the same in Ukrainian', plural('0 one few *'), { locale: 'uk' }],
  ['the millions of Spanish', plural('one *'), { locale: 'es' }],
  ['the fractions of Czech', plural('one few *'), { locale: 'cs' }],
  ['Japanese', plural('*'), { locale: 'ja' }],
  ['Turkish, whose nouns do not change', plural('*'), { locale: 'tr' }],
  [
    'numbered things',
    '.input {$n :integer} .match $n 1 {{Mon}} 2 {{Tue}} * {{Later}}',
    { locale: 'pl' },
  ],
  ['wording that fits any number', 'Pliki: {$n}', { locale: 'pl', original: plural('one *') }],
  ['a flat Japanese translation', '{$n} ファイル', { locale: 'ja', original: plural('one *') }],
  [
    'a row that needs no number',
    '.input {$g :string} .input {$n :integer} .match $g $n none * {{}} * one {{}} * few {{}} * * {{}}',
    { locale: 'pl' },
  ],
  [
    'a category that an exact key of the same number covers',
    '.input {$n :integer} .local $m = {$n :offset subtract=1} .match $n $m 0 * {{}} 1 * {{}} 2 * {{}} * two {{}} * few {{}} * many {{}} * * {{}}',
    { locale: 'ar' },
  ],
])('is quiet about %s', ([, source, options]) => {
  expect(found(source, options)).toEqual([]);
});

test.for([
  [plural('one *'), '$n lacks "few" and "many", which pl needs.', { locale: 'pl' }],
  [plural('one many *'), '$n lacks "few", which pl needs.', { locale: 'pl' }],
  [plural('one few other *'), '$n lacks "many", which pl needs.', { locale: 'pl' }],
  [plural('one few other *', ':integer'), '$n lacks "many", which pl needs.', { locale: 'pl' }],
  [plural('one *'), '$n lacks "zero", "two", "few" and "many", which ar needs.', { locale: 'ar' }],
  [plural('1 few many *'), '$n lacks "one", which ru needs.', { locale: 'ru' }],
  [plural('one *', ':number select=ordinal'), '$n lacks "two" and "few", which en needs.'],
  [
    '.input {$g :string} .input {$n :integer} .match $g $n f one {{}} f * {{}} * one {{}} * few {{}} * * {{}}',
    '$n lacks "f few", which pl needs.',
    { locale: 'pl' },
  ],
])('%s gives the message %s', ([source, message, options]) => {
  expect(only(source, options).message).toBe(message);
});

test.for([[plural('1 few many *'), '21 is "one"', { locale: 'ru' }]])(
  '%s gives the suggestion %s',
  ([source, suggestion, options]) => {
    expect(only(source, options).suggestion).toBe(suggestion);
  },
);
