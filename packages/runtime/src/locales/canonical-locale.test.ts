import { availableLocales } from 'cldr-core/availableLocales.json';
import { scriptMetadata } from 'cldr-core/scriptMetadata.json';
import { afterEach, describe, expect, test, vi } from 'vitest';

const { Locale, getCanonicalLocales, DateTimeFormat } = Intl;

afterEach(() => void vi.unstubAllGlobals());

describe.for([
  ['a full Intl', Intl],
  ['no Intl.Locale', { getCanonicalLocales, DateTimeFormat }],
  ['no Intl', undefined],
])('with %s', ([, host]) => {
  async function load() {
    vi.resetModules();
    vi.stubGlobal('Intl', host);
    return { ...(await import('../locale.js')), ...(await import('./canonical-locale.js')) };
  }

  test.for([
    [' PT-br ', 'pt-BR'],
    ['ZH_hant_tw', 'zh-Hant-TW'],
    ['es_419', 'es-419'],
    ['de_DE.UTF-8', 'de-DE'],
    ['de_DE.ISO-8859-15@euro', 'de-DE'],
    ['en@quot', 'en'],
    ['th_TH@calendar=buddhist', 'th-TH'],
    ['ca@valencia', 'ca-valencia'],
    ['ca_ES.UTF-8@valencia', 'ca-ES-valencia'],
    ['be@tarask', 'be-tarask'],
    ['sr@latin', 'sr-Latn'],
    ['sr@Latn', 'sr-Latn'],
    ['sr_RS.UTF-8@latin', 'sr-Latn-RS'],
    ['sr@ijekavian', 'sr-ijekavsk'],
    ['sr@ijekavianlatin', 'sr-Latn-ijekavsk'],
    ['tt_RU@iqtelif', 'tt-Latn-RU'],
    ['uz_UZ@cyrillic', 'uz-Cyrl-UZ'],
    ['ks_IN@devanagari', 'ks-Deva-IN'],
    ['en@shaw', 'en-Shaw'],
    ['zh_TW_#Hant', 'zh-Hant-TW'],
    ['sr__#Latn', 'sr-Latn'],
    ['en_US_#u-hc-h23', 'en-US-u-hc-h23'],
    ['zh_TW_#Hant_u-nu-hanidec', 'zh-Hant-TW-u-nu-hanidec'],
  ])('%s is %s', async ([written, tag]) => {
    expect((await load()).canonicalLocale(written)).toBe(tag);
  });

  test.for(['', 'english', 'en US', 'en-', 'en--US', '@latin', 'C'])(
    '%j is refused',
    async (written) => {
      const { canonicalLocale } = await load();
      expect(() => canonicalLocale(written)).toThrow('is not a locale');
    },
  );

  test('a message reads the modifiers that can change formatting', async () => {
    const names = [
      'uz_UZ@cyrillic',
      'sd_IN.UTF-8@devanagari',
      'ca@valencia',
      'zh_TW_#Hant_u-nu-hanidec',
    ];
    expect((await load()).resolveLocales(names)[0]).toEqual([
      'uz-Cyrl-UZ',
      'sd-Deva-IN',
      'ca-valencia',
      'zh-Hant-TW-u-nu-hanidec',
    ]);
  });

  test("every locale of CLDR has its script's direction", async () => {
    const { resolveLocales } = await load();
    const isRtl = (tag) => scriptMetadata[new Locale(tag).maximize().script]?.rtl === 'YES';
    expect(
      availableLocales.full.filter((tag) => isRtl(tag) !== (resolveLocales(tag)[1] === 'rtl')),
    ).toEqual([]);
  });

  test('the mirrored pseudo-locales are right-to-left', async () => {
    const { resolveLocales } = await load();
    const directions = ['en-XA', 'en-XB', 'ar-XB', 'qps-plocm'].map(
      (tag) => resolveLocales(tag)[1],
    );
    expect(directions).toEqual(['ltr', 'rtl', 'rtl', 'rtl']);
  });

  test('a list of 200,000 locales is cut to its first thousand', async () => {
    const { resolveLocales } = await load();
    const list = (tagAt) => Array.from({ length: 200_000 }, (_, index) => tagAt(index));
    expect(resolveLocales(list((index) => `en-x-${index}`))[0]).toHaveLength(1000);
  });
});
