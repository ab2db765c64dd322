import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCatalog } from './create-catalog.js';

const catalogOf = (locales) =>
  createCatalog({
    sourceLocale: 'fi',
    locales: Object.fromEntries(`fi ${locales}`.split(' ').map((each) => [each, {}])),
  });

test.for([
  ['de-AT,de;q=0.9,en;q=0.8', 'en de', 'de'],
  [['xx', 'ja-JP', 'en'], 'en ja', 'ja'],
  [new Intl.Locale('de-u-nu-arab'), 'de', 'de'],
  [undefined, 'en', 'fi'],
  [null, 'en', 'fi'],
])('%s among %s is %s', ([requested, locales, expected]) => {
  expect(catalogOf(locales).negotiate(requested)).toBe(expected);
});

test('any header gives one of the locales', () => {
  const { negotiate, locales } = catalogOf('en zh-Hant pt-BR');
  const pieces = [
    'en',
    'zh',
    'und',
    'qaa',
    'TW',
    'Hant',
    '419',
    'x',
    'u',
    't',
    'posix',
    '-',
    '-',
    '_',
    ',',
    ';q=',
    '0',
    '.',
    '*',
    ' ',
  ];
  fc.assert(
    fc.property(
      fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...pieces) })),
      (header) => {
        expect(locales).toContain(negotiate(header));
      },
    ),
    { numRuns: 3000 },
  );
});

test('a list of 200,000 locales gives the first that fits', () => {
  const list = Array.from({ length: 200_000 }, (_, index) => (index ? 'de' : 'ja'));
  expect(catalogOf('de').negotiate(list)).toBe('de');
});
