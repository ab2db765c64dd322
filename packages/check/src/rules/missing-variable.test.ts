import { expect, test } from 'vitest';
import { found } from '../test-support/check.js';

test.for([
  ['plain text', 'Hallo', 'Hallo', { locale: 'de', original: 'Hi {$name}' }],
  [
    'the target of a link',
    '{#a}x{/a}',
    '{#a}x{/a}',
    { locale: 'de', original: '{#a href=$url}x{/a}' },
  ],
])('reports %s', ([, source, text, options]) => {
  expect(found(source, options)).toEqual([`missing-variable ${text}`]);
});

test.for([
  [
    'a selector that the language does not need',
    'Geteilt',
    { locale: 'de', original: '.input {$g :string} .match $g f {{She}} * {{They}}' },
  ],
  [
    'a variable that one variant shows',
    '.input {$n :number} .match $n one {{Datei}} * {{{$n} Dateien}}',
    { locale: 'de', original: '{$n} files' },
  ],
  [
    'an option of a function',
    '{$n}',
    { locale: 'de', original: '{$n :number minimumFractionDigits=$d}' },
  ],
])('is quiet about %s', ([, source, options]) => {
  expect(found(source, options)).toEqual([]);
});
