import { expect, test } from 'vitest';
import { catalogOf, foundIn } from '../test-support/check.js';

test('reports an id that the source locale lacks, and still checks its message', () => {
  expect(foundIn({ en: {}, pl: { old: '{' } })).toEqual([
    'syntax-error pl old',
    'extra-message pl old',
  ]);
});

test('suggests the missing id that it resembles', () => {
  const { diagnostics } = catalogOf({ en: { title: 'A' }, pl: { titel: 'A' } });
  expect(diagnostics.at(-1)).toMatchObject({ file: 'pl.json', suggestion: 'did you mean title?' });
});

test('a regional source locale has the messages of its parent', () => {
  const locales = { en: { a: 'A' }, 'en-US': { b: 'B' }, pl: { a: 'A', b: 'B' } };
  expect(foundIn(locales, { sourceLocale: 'en_US' })).toEqual([]);
});
