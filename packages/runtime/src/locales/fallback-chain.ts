import { memoize } from '../memoize.js';

/** A locale taken apart. Two locales can stand in for each other only if `writing` is the same. */
export interface Subtags {
  /** The language with its script, written or likely: `zh-Hant` for `zh-TW`. */
  writing: string;
  region: string | undefined;
  /** Its region, or the one where most of its speakers live. */
  likelyRegion: string | undefined;
  /** Variants and extensions, such as `-valencia`. */
  rest: string;
}

export const subtagsOf = /* @__PURE__ */ memoize((locale: string): Subtags => {
  const { language, script, region: likelyRegion } = new Intl.Locale(locale).maximize();
  const [, region, rest] = /^\w+(?:-[A-Z][a-z]{3})?(?:-([A-Z]{2}|\d{3})\b)?(.*)/.exec(locale)!;
  // Bokmål is what "Norwegian" means when nothing else is said.
  const writing = `${language === 'nb' ? 'no' : language}-${script ?? 'Zzzz'}`;
  return { writing, region, likelyRegion, rest: rest! };
});

/** Whether two locales have one language and script. Then either can format the other's messages. */
export const sharesWriting = (a: string, b: string): boolean =>
  subtagsOf(a).writing === subtagsOf(b).writing;

/** The region that CLDR puts between this one and the bare language. */
export function parentRegion({ writing, region }: Subtags): string | undefined {
  if (!region) return undefined;
  if (writing === 'es-Latn' && !/ES|EA|IC|GQ|PH/.test(region)) return '419';
  if (writing === 'pt-Latn' && region !== 'BR') return 'PT';
  if (writing === 'en-Latn' && !/US|AS|BI|CA|GU|JP|MH|MP|PH|PR|UM|VI/.test(region)) return '001';
  return writing === 'zh-Hant' && region === 'MO' ? 'HK' : undefined;
}

/**
 * Those of the available locales that `locale` inherits from, nearest first: `pt` for `pt-BR`,
 * `zh-Hant` but not `zh` for `zh-TW`. All tags must be canonical.
 */
export function parentLocales(locale: string, available: readonly string[]): string[] {
  const child = subtagsOf(locale);
  const regions = [child.region, parentRegion(child) ?? child.region, undefined];
  const parents: [rank: number, locale: string][] = [];
  for (const each of available) {
    if (each === locale) continue;
    const { writing, region, rest } = subtagsOf(each);
    const distance = regions.indexOf(region);
    if (writing === child.writing && distance >= 0 && `${child.rest}-`.startsWith(`${rest}-`)) {
      // Within one region, the longer tag is the nearer.
      parents.push([distance * 1000 - each.length, each]);
    }
  }
  return parents.sort((a, b) => a[0] - b[0]).map(([, each]) => each);
}

/** Where a message is looked for, in order: the locale, its parents, then the same for the source. */
export function fallbackChain(
  locale: string,
  available: readonly string[],
  sourceLocale: string,
): string[] {
  const chain = [locale, sourceLocale].flatMap((each) => [each, ...parentLocales(each, available)]);
  return [...new Set(chain)].filter((each) => available.includes(each));
}
