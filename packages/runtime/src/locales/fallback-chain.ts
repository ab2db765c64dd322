import { otherLanguageParent, parentLocales } from './parent-locales.js';
import { sharesWriting } from './subtags.js';

/** For each locale, the locales that the app wants to fill its gaps, best first. */
export type Fallbacks = Readonly<Record<string, readonly string[]>>;

/**
 * Lists the locale, its named fallbacks and its parents, recursively, and keeps the available ones.
 * Those in the locale's language come first. All tags must be canonical.
 */
export function localeWithFallbacks(
  locale: string,
  available: readonly string[],
  fallbacks: Fallbacks = {},
): string[] {
  // A parent need not be available to pass its fallbacks on.
  const known = [...available, ...Object.keys(fallbacks)];
  const found = new Set<string>();
  const expanded = new Set<string>();
  function add(child: string): void {
    if (expanded.has(child)) return;
    expanded.add(child);
    for (const each of [child, ...parentLocales(child, known)]) {
      found.add(each);
      fallbacks[each]?.forEach(add);
    }
    const parent = otherLanguageParent(child);
    if (parent) add(parent);
  }
  add(locale);
  const chain = [...found].filter((each) => available.includes(each));
  return [...new Set([...chain.filter((each) => sharesWriting(each, locale)), ...chain])];
}

/** Where a message is looked for, in order: the locale, then the source locale, each with its fallbacks. */
export function fallbackChain(
  locale: string,
  available: readonly string[],
  sourceLocale: string,
  fallbacks?: Fallbacks,
): string[] {
  const chain = [locale, sourceLocale].flatMap((each) =>
    localeWithFallbacks(each, available, fallbacks),
  );
  return [...new Set(chain)];
}
