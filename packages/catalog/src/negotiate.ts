import { canonicalLocale } from '@mf2kit/runtime/internal';
import { parentLocales, parentRegion, sharesWriting, subtagsOf } from '@mf2kit/runtime/internal';

/** More than any browser sends. A header comes from a stranger, so the rest is not read. */
const MAX_PREFERENCES = 32;

/** The locales of an `Accept-Language` header with their weights, best first. Nonsense is passed over. */
function readPreferences(header: string): [locale: string, weight: number][] {
  const preferences: [string, number][] = [];
  for (const item of header.split(',', MAX_PREFERENCES)) {
    const weight = Number(/;\s*q\s*=\s*(\d+\.?\d*|\.\d+)/i.exec(item)?.[1] ?? 1);
    try {
      preferences.push([canonicalLocale(item.split(';')[0]!), weight]);
    } catch {
      // Such as "*", which the source locale answers.
    }
  }
  return preferences.sort((a, b) => b[1] - a[1]);
}

/** The best of the available locales for the first language of the header that there is one for. */
export function negotiate(header: string, available: readonly string[]): string | undefined {
  const preferences = readPreferences(header);
  const wanted = preferences.filter(([, weight]) => weight).map(([locale]) => locale);
  const refused = preferences.filter(([, weight]) => !weight).map(([locale]) => locale);
  for (const [index, locale] of wanted.entries()) {
    // Browsers add a bare "zh" after "zh-TW". It does not mean that the user reads Simplified Chinese.
    if (wanted.slice(0, index).some((earlier) => earlier.startsWith(`${locale}-`))) continue;
    const candidates = available.filter(
      (each) => sharesWriting(each, locale) && !refused.includes(each),
    );
    if (candidates.length) return closest(locale, candidates, wanted);
  }
  return undefined;
}

/** Of locales in the right language and script, the one whose region is nearest. */
function closest(locale: string, candidates: string[], wanted: string[]): string {
  const own = subtagsOf(locale);
  const family = parentRegion(own);
  const parents = parentLocales(locale, candidates);
  const hasRegion = (each: string) => candidates.includes(each) && subtagsOf(each).region;
  const isIn = (region?: string) => (each: string) => subtagsOf(each).likelyRegion === region;
  const isKin = (each: string) => parentRegion(subtagsOf(each)) === family;
  return (
    candidates.find((each) => each === locale) ??
    [...parents, ...candidates].find(isIn(own.likelyRegion)) ??
    parents.find(hasRegion) ??
    wanted.find(hasRegion) ??
    (family && (candidates.find((each) => each === 'en-GB') ?? candidates.find(isKin))) ??
    parents[0] ??
    candidates.find(isIn(subtagsOf(own.writing).likelyRegion)) ??
    candidates.find(isKin) ??
    candidates[0]!
  );
}
