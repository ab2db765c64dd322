import { MessageError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import { canonicalLocale } from './canonical-locale.js';
import { otherLanguageParent, parentLocales } from './parent-locales.js';
import { sharesWriting } from './subtags.js';

/** For each locale, the locales that the app wants to fill its gaps, best first. */
export type Fallbacks = Readonly<Record<string, readonly string[]>>;

/** Checks the option or configuration key `fallbacks`, and makes its tags canonical. */
export function canonicalFallbacks(given: unknown = {}): Fallbacks {
  const badShape = (what: string, value: unknown): MessageError =>
    new MessageError('bad-locale', `${what} cannot be ${show(value)}`, {
      suggestion: 'give a list for each locale, such as { "de-CH": ["de-DE"] }',
    });
  if (!given || typeof given !== 'object' || Array.isArray(given))
    throw badShape('The fallbacks', given);
  const fallbacks: Record<string, string[]> = {};
  for (const [written, list] of Object.entries(given)) {
    const locale = canonicalLocale(written);
    if (!Array.isArray(list)) throw badShape(`The fallbacks of ${locale}`, list);
    fallbacks[locale] = [...(fallbacks[locale] ?? []), ...list.map(canonicalLocale)];
  }
  return fallbacks;
}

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
