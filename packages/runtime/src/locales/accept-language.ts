import { canonicalLocale } from './canonical-locale.js';

/** More than any browser sends. A header is untrusted input, so the rest is not read. */
const MAX_PREFERENCES = 32;

/** One item of an `Accept-Language` header. */
export interface Preference {
  /** A canonical locale, or `*` for any that the header does not name. */
  range: string;
  /** Zero refuses the locale. */
  weight: number;
}

/** The items of a header, best first. Nonsense is skipped, and so is `und`, which names no language. */
export function readPreferences(header: string): Preference[] {
  const preferences: Preference[] = [];
  for (const item of header.split(',', MAX_PREFERENCES)) {
    const weight = Number(/;\s*q\s*=\s*(\d+\.?\d*|\.\d+)/i.exec(item)?.[1] ?? 1);
    const written = item.split(';')[0]!.trim();
    try {
      const range = written === '*' ? written : canonicalLocale(written);
      if (!/^und\b/.test(range)) preferences.push({ range, weight });
    } catch {
      // One bad item does not spoil the others.
    }
  }
  return preferences.sort((a, b) => b.weight - a.weight);
}

/** Whether the tag is the range, or starts with it: `en` covers `en-GB`. */
export const covers = (range: string, tag: string): boolean => `${tag}-`.startsWith(`${range}-`);

/** Whether the most exact item that covers the locale has the weight zero. */
export function isRefused(locale: string, preferences: readonly Preference[]): boolean {
  const covering = preferences.filter(({ range }) => covers(range, locale));
  return covering.sort((a, b) => b.range.length - a.range.length)[0]?.weight === 0;
}
