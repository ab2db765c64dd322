import { expect, test } from 'vitest';
import { catalogOf, foundIn } from '../test-support/check.js';

const en = { a: 'A', b: 'B' };

test.for([
  ['a gap that fallback would hide', { en, pl: { a: 'A' } }, ['missing-message pl b']],
  ['a regional file holds only what differs', { en, 'en-GB': { a: 'A' }, pt: en, 'pt-BR': {} }, []],
  [
    'a gap is reported at the parent',
    { en, pt: { a: 'A' }, 'pt-BR': {} },
    ['missing-message pt b'],
  ],
  ['a region with no parent needs all', { en, 'pt-BR': { a: 'A' } }, ['missing-message pt-BR b']],
  ['another script is no parent', { en, zh: en, 'zh-TW': { a: 'A' } }, ['missing-message zh-TW b']],
  [
    'a value that is no message is not missing too',
    { en, pl: { a: 'A', b: 1 } },
    ['bad-catalog-file pl b'],
  ],
])('%s', ([, locales, expected]) => {
  expect(foundIn(locales)).toEqual(expected);
});

test('a file that cannot be read does not lack every message', () => {
  const rules = catalogOf({ en, pl: '{ "a": ' }).diagnostics.map(({ rule }) => rule);
  expect(new Set(rules)).toEqual(new Set(['bad-catalog-file']));
});

test('it points at the message that is to be translated', () => {
  const [diagnostic] = catalogOf({ en, pl: { a: 'A' } }).diagnostics;
  expect(diagnostic).toMatchObject({ file: 'en.json', line: 3, column: 3, severity: 'warning' });
});
