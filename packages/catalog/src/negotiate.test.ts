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
  ['en;q=0.5, pl ; Q=0.8', 'en pl', 'pl'],
  ['en-GB,fr;q=0.9', 'fr en-US', 'en-US'],
  ['pl;q=0,en;q=0.1', 'pl en', 'en'],
  ['de-AT,de;q=0', 'de', 'fi'],
  ['*', 'en', 'fi'],
  ['!!,,english,pt_br.UTF-8', 'en pt-BR', 'pt-BR'],
  [['xx', 'ja-JP', 'en'], 'en ja', 'ja'],
  [new Intl.Locale('de-u-nu-arab'), 'de', 'de'],
  [undefined, 'en', 'fi'],
  [null, 'en', 'fi'],
  ['zh-TW', 'zh-Hans zh-Hant', 'zh-Hant'],
  ['zh-TW', 'zh zh-Hans zh-CN', 'fi'],
  ['zh-TW,zh;q=0.9,en;q=0.8', 'zh-Hans en', 'en'],
  ['zh-TW,zh;q=0.9', 'zh-Hans', 'fi'],
  ['hi-Latn', 'hi en-US en-GB', 'en-GB'],
  ['zh-HK', 'zh-CN zh-TW', 'zh-TW'],
  ['zh', 'zh-TW zh-CN', 'zh-CN'],
  ['pt', 'pt-PT pt-BR', 'pt-BR'],
  ['pt-AO', 'pt-BR pt-PT', 'pt-PT'],
  ['es-MX,es;q=0.9', 'es es-419', 'es-419'],
  ['en-AU', 'en en-IN en-GB', 'en-GB'],
  ['en-US,en-GB;q=0.9', 'en-GB en', 'en'],
  ['fr-BE,fr-CA;q=0.9', 'fr-FR fr-CA', 'fr-CA'],
  ['fr-BE', 'fr-CA fr-FR', 'fr-FR'],
  ['no', 'nb', 'nb'],
  ['iw', 'he', 'he'],
  ['en-GB', 'en en-XA', 'en'],
  ['ar', 'ar-XB', 'fi'],
  ['en-XA', 'en en-XA', 'en-XA'],
  ['en-XB', 'en en-XA', 'en'],
  ['fi;q=0,*', 'en-XA de', 'de'],
  ['nn', 'en nb', 'nb'],
  ['nn-NO,en;q=0.5', 'en nb-NO', 'nb-NO'],
  ['ht', 'en fr-FR', 'fr-FR'],
  ['ht,en;q=0.5', 'en fr', 'en'],
  ['fi;q=0,*', 'fr', 'fr'],
  ['fr;q=0.1,*;q=0.9', 'fr', 'fi'],
  ['fi;q=0.1,*;q=0.9', 'fr', 'fr'],
  ['fi;q=0,en;q=0,*', 'en-US fr', 'fr'],
  ['en-GB,en;q=0', 'en en-GB', 'en-GB'],
  ['und,de;q=0.5', 'fr en de', 'de'],
  ['ca', 'ca-ES-valencia ca-ES', 'ca-ES'],
  ['ca-AD', 'ca-ES-valencia ca-ES', 'ca-ES'],
  ['ca@valencia', 'ca ca-ES ca-ES-valencia', 'ca-ES-valencia'],
  ['uz_UZ@cyrillic', 'uz uz-Cyrl', 'uz-Cyrl'],
  ['zh_SG_#Hant', 'zh-Hans zh-Hant', 'zh-Hant'],
  ['en-DE', 'en en-GB', 'en-GB'],
  ['en-CA', 'en-GB en-US', 'en-US'],
  ['es-FR', 'es-419 es-ES', 'es-ES'],
  ['es-AR', 'es es-MX', 'es-MX'],
  ['pt-US', 'pt-PT pt-BR', 'pt-BR'],
  ['ar-DZ', 'ar-EG ar-MA', 'ar-MA'],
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
