import { availableLocales } from 'cldr-core/availableLocales.json';
import aliases from 'cldr-core/supplemental/aliases.json';
import likely from 'cldr-core/supplemental/likelySubtags.json';
import parents from 'cldr-core/supplemental/parentLocales.json';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { negotiate as negotiateAmong } from './negotiate.js';

const best = (header, locales, fallbacks) =>
  negotiateAmong(header, `fi ${locales}`.split(' '), 'fi', fallbacks).locale;

test.for([
  ['de-AT,de;q=0.9,en;q=0.8', 'en de', 'de'],
  ['en;q=0.5, pl ; Q=0.8', 'en pl', 'pl'],
  ['en-GB,fr;q=0.9', 'fr en-US', 'en-US'],
  ['pl;q=0,en;q=0.1', 'pl en', 'en'],
  ['de-AT,de;q=0', 'de', 'fi'],
  ['*', 'en', 'fi'],
  ['!!,,english,pt_br.UTF-8', 'en pt-BR', 'pt-BR'],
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
  ['de-CH-1996', 'de-CH de-DE-1996', 'de-DE-1996'],
  ['de-AT-1996-u-nu-latn', 'de-AT de-1996', 'de-1996'],
  ['en-US', 'en-GB en-PH', 'en-PH'],
  ['en-NZ', 'en-AU en-GB en-001', 'en-001'],
  ['en-FJ', 'en-AU en-GB', 'en-GB'],
  ['es-CA', 'es-MX es-419', 'es-419'],
  ['pt-DE', 'pt-AO pt-PT', 'pt-PT'],
  ['pt-MZ', 'pt pt-PT', 'pt-PT'],
  ['zh-MO', 'zh-TW zh-HK', 'zh-HK'],
  ['zh-HK', 'zh-TW zh-MO', 'zh-MO'],
])('%s among %s is %s', ([header, locales, expected]) => {
  expect(best(header, locales)).toBe(expected);
});

test.for([
  ['gl-ES,en;q=0.5', 'en es-MX', { gl: ['es'] }, 'es-MX'],
  ['de-CH', 'de-DE de-AT', { 'de-CH': ['de-AT'] }, 'de-AT'],
  ['de-CH', 'de-DE fr', { 'de-CH': ['fr'] }, 'de-DE'],
  ['ht,en;q=0.5', 'en fr', { gl: ['es'] }, 'en'],
])('%s among %s with the fallbacks %j is %s', ([header, locales, fallbacks, expected]) => {
  expect(best(header, locales, fallbacks)).toBe(expected);
});

describe('all of CLDR', () => {
  const { Locale, getCanonicalLocales } = Intl;
  const { likelySubtags } = likely.supplemental;
  const locales = availableLocales.full.filter(
    (each) => each !== 'und' && getCanonicalLocales(each)[0] === each,
  );
  const languageOf = (tag) => tag.split('-')[0];
  const inLanguageOf = (tag) => locales.filter((each) => languageOf(each) === languageOf(tag));
  const maximal = (tag) => new Locale(tag).maximize().baseName;

  afterEach(() => void vi.unstubAllGlobals());

  async function negotiator(intl = Intl) {
    vi.resetModules();
    vi.stubGlobal('Intl', intl);
    const { negotiate } = await import('./negotiate.js');
    return (header, available) => negotiate(header, available, 'zxx', {}).locale;
  }

  describe.for([
    ['with', Intl],
    ['without', { getCanonicalLocales }],
  ])('%s Intl.Locale', ([, intl]) => {
    test('each locale is found by its longest and by its shortest tag', async () => {
      const best = await negotiator(intl);
      const wrong = locales.flatMap((locale) =>
        [locale, maximal(locale), new Locale(locale).minimize().baseName].filter(
          (tag) => best(tag, [locale]) !== locale,
        ),
      );
      expect(wrong).toEqual([]);
    });

    test('no locale is given another script, or another region when its own is there', async () => {
      const best = await negotiator(intl);
      const wrong = locales.filter((locale) => {
        const tag = maximal(locale);
        return maximal(best(tag, inLanguageOf(locale))) !== tag;
      });
      expect(wrong).toEqual([]);
    });

    test('each locale finds its parent beside the bare language', async () => {
      const best = await negotiator(intl);
      const wrong = Object.entries(parents.supplemental.parentLocales.parentLocale).filter(
        ([locale, parent]) => {
          if (parent !== 'und') return best(locale, [parent, languageOf(parent)]) !== parent;
          return (
            (intl.Locale || locales.includes(locale)) &&
            best(locale, [languageOf(locale)]) !== 'zxx'
          );
        },
      );
      expect(wrong).toEqual([]);
    });
  });

  test('each likely tag finds its full form, and not the same language in another script', async () => {
    const best = await negotiator();
    // The host's own data may be older or newer than the package's.
    const agreed = Object.entries(likelySubtags).filter(
      ([tag, full]) =>
        !tag.startsWith('und') && tag.startsWith(languageOf(full)) && maximal(tag) === full,
    );
    const wrong = agreed.filter(
      ([tag, full]) => best(tag, [full.replace(/-\w{4}-/, '-Brai-'), full]) !== full,
    );
    expect(wrong).toEqual([]);
    expect(agreed.length).toBeGreaterThan(1000);
  });

  test('each old code finds the language that replaced it', async () => {
    const best = await negotiator();
    const wrong = Object.entries(aliases.supplemental.metadata.alias.languageAlias)
      .filter(([tag]) => /^[a-z]{2,3}$/.test(tag))
      .filter(([tag, { _replacement }]) => best(tag, [_replacement]) !== _replacement);
    expect(wrong).toEqual([]);
  });
});
