import { expect, test } from 'vitest';
import { found, only, plural } from '../test-support/check.js';

test.for([
  ['a category that the language lacks', plural('one few *'), 'few'],
  ['any category in Japanese', plural('one *'), 'one', { locale: 'ja' }],
  [
    'a category of fractions under :integer',
    plural('one few many *', ':integer'),
    'many',
    { locale: 'cs' },
  ],
  [
    'a cardinal category under ordinal',
    plural('one *', ':number select=ordinal'),
    'one',
    { locale: 'de' },
  ],
  ['a category under select=exact', plural('one *', ':number select=exact'), 'one'],
  [
    'a category that fraction digits rule out',
    plural('one *', ':number minimumFractionDigits=1'),
    'one',
  ],
  ['a fraction under :integer', plural('1.5 one *', ':integer'), '1.5'],
  ['a number that is not written plainly', plural('1e3 one *'), '1e3'],
  ['a key of a constant', '.local $s = {a :string} .match $s a {{}} b {{}} * {{}}', 'b'],
  [
    'a key that is no boolean',
    '.input {$b :string @type=boolean} .match $b yes {{}} * {{}}',
    'yes',
  ],
  [
    'a variant that others always outrank',
    '.input {$n :number} .input {$g :string} .match $n $g one * {{}} other * {{}} * f {{}} * * {{}}',
    '* f',
  ],
])('reports %s', ([, source, text, options]) => {
  expect(found(source, options)).toEqual([`unreachable-variant ${text}`]);
});

test.for([
  ['the millions of French', plural('one many *'), { locale: 'fr' }],
  ['those millions behind an offset', plural('one many *', ':offset subtract=1'), { locale: 'fr' }],
  ['the fractions of Czech', plural('one few many *'), { locale: 'cs' }],
  ['"other" beside *', plural('one few many other *', ':integer'), { locale: 'pl' }],
  ['any exact number', plural('-7 0.25 123456 one *')],
  ['a percentage', plural('50 one *', ':percent')],
  ['digits that the caller sets', plural('one few *', ':number minimumFractionDigits=$d')],
  [
    'a * that the categories leave nothing for',
    '.input {$n :number} .input {$g :string} .match $n $g one f {{}} one * {{}} other f {{}} * f {{}} * * {{}}',
  ],
])('is quiet about %s', ([, source, options]) => {
  expect(found(source, options)).toEqual([]);
});

test.for([
  [plural('zero one *'), 'for the number 0, write the key 0'],
  [plural('1.0 one *'), 'did you mean 1?'],
])('%s gives the suggestion %s', ([source, suggestion, options]) => {
  expect(only(source, options).suggestion).toBe(suggestion);
});
