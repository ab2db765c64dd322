import { availableLocales } from 'cldr-core/availableLocales.json';
import aliases from 'cldr-core/supplemental/aliases.json';
import likely from 'cldr-core/supplemental/likelySubtags.json';
import parents from 'cldr-core/supplemental/parentLocales.json';
import { afterEach, describe, expect, test, vi } from 'vitest';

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
