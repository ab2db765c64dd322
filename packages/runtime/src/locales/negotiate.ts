import { covers, isRefused, readPreferences } from './accept-language.js';
import { localeWithFallbacks, type Fallbacks } from './fallback-chain.js';
import { nearestRegion } from './nearest-region.js';
import { otherLanguageParent } from './parent-locales.js';
import { sharesWriting } from './subtags.js';

/** The pseudo-locales of Android, Chromium, Firefox, ICU and Windows, and the private-use form. */
const PSEUDO_LOCALE = /-(X[ABC]|ps(accent|bidi|crack)|x-pseudo)\b|^qps\b/;

export const isPseudoLocale = (locale: string): boolean => PSEUDO_LOCALE.test(locale);

export interface LocaleMatch {
  /** One of the available locales. */
  locale: string;
  /** The user's own locale that led to it, if there is one. */
  requested?: string;
}

/** The best of the available locales for the first language of the header that there is one for. */
export function negotiate(
  header: string,
  available: readonly string[],
  sourceLocale: string,
  fallbacks: Fallbacks = {},
): LocaleMatch {
  const preferences = readPreferences(header);
  const wanted = preferences.filter(({ weight }) => weight).map(({ range }) => range);
  const allowed = available.filter((each) => !isRefused(each, preferences));
  const real = allowed.filter((each) => !isPseudoLocale(each));
  const isNamed = (locale: string) => preferences.some(({ range }) => covers(range, locale));
  const fallbackOf = (locale: string) => localeWithFallbacks(locale, real, fallbacks)[0];

  function bestFor(requested: string): string | undefined {
    const pseudo = allowed.find((each) => isPseudoLocale(each) && covers(each, requested));
    if (pseudo) return pseudo;
    const candidates = real.filter((each) => sharesWriting(each, requested));
    const fallback = fallbackOf(requested);
    if (fallbacks[requested] && candidates.includes(fallback!)) return fallback;
    if (candidates.length) return nearestRegion(requested, candidates, wanted);
    // A fallback that the app names comes before the user's next language. So does Bokmål for Nynorsk.
    const prefersFallback =
      /^nn\b/.test(requested) || Object.keys(fallbacks).some((each) => covers(each, requested));
    return prefersFallback ? inOtherLanguage(requested) : undefined;
  }

  /** Finds the first fallback whose language is available, and gives its nearest region. */
  function inOtherLanguage(requested: string): string | undefined {
    const languages = real.map((each) => each.replace(/-([A-Z]{2}|\d{3})\b.*/, ''));
    const [found] = localeWithFallbacks(
      requested,
      [...real, ...languages].concat(otherLanguageParent(requested) ?? []),
      fallbacks,
    );
    const candidates = real.filter((each) => found && sharesWriting(each, found));
    return candidates.length ? nearestRegion(found!, candidates, wanted) : undefined;
  }

  // Browsers add a bare "zh" after "zh-TW". It does not mean that the user reads Simplified Chinese.
  const ranges = wanted.filter(
    (range, index) => !wanted.slice(0, index).some((earlier) => covers(range, earlier)),
  );
  for (const requested of ranges) {
    if (requested === '*') {
      const locale = [sourceLocale, ...real].find((each) => real.includes(each) && !isNamed(each));
      if (locale) return { locale };
    } else {
      const locale = bestFor(requested);
      if (locale) return { locale, requested };
    }
  }
  for (const requested of ranges) {
    const locale = requested !== '*' && inOtherLanguage(requested);
    if (locale) return { locale, requested };
  }
  return { locale: sourceLocale };
}
