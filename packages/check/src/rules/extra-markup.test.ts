import { expect, test } from 'vitest';
import { found } from '../test-support/check.js';

test.for([
  ['invented markup, once', '{#b}x{/b}', 'b', { locale: 'de', original: 'x' }],
  [
    'misspelt markup, and not the gap that it leaves',
    '{#lnk}x{/lnk}',
    'lnk',
    { locale: 'de', original: '{#link}x{/link}' },
  ],
])('reports %s', ([, source, text, options]) => {
  expect(found(source, options)).toEqual([`extra-markup ${text}`]);
});

test.for([
  ['markup in another order', '{#b}x{/b}{#a /}', { locale: 'de', original: '{#a /}{#b}x{/b}' }],
])('is quiet about %s', ([, source, options]) => {
  expect(found(source, options)).toEqual([]);
});
