import { expect, test } from 'vitest';
import { catalogOf, foundIn } from '../test-support/check.js';

test.for(['', ' ', '\n'])('%j is one warning, and is not counted as translated', (save) => {
  const { diagnostics, coverage } = catalogOf({ en: { save: 'Save {$file}' }, es: { save } });
  expect(diagnostics).toMatchObject([
    { rule: 'empty-translation', severity: 'warning', file: 'es.json', id: 'save' },
  ]);
  expect(coverage[1]).toEqual({ locale: 'es', translated: 0, total: 1 });
});

test('an empty source message, or {{}}, is meant', () => {
  expect(foundIn({ en: { a: '', b: 'th' }, es: { a: '', b: '{{}}' } })).toEqual([]);
});

test("an empty regional translation hides its parent's, and an empty parent's is not inherited", () => {
  const locales = { en: { a: 'A', b: 'B' }, pt: { a: 'A', b: '' }, 'pt-BR': { a: '' } };
  expect(catalogOf(locales).coverage.map(({ translated }) => translated)).toEqual([2, 1, 0]);
});
