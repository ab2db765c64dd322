import type { Direction, Locales } from './contract.js';
import { readLocale } from './locales/read-locale.js';
import { memoize } from './memoize.js';

export { canonicalLocale } from './locales/canonical-locale.js';

/** More than CLDR has. The rest of a list is not read, since `Intl` would take quadratic time. */
const MAX_LOCALES = 1000;

/**
 * Right-to-left scripts and pseudo-locales, then the languages that are usually written in them.
 * The languages matter only on engines that have no `Intl.Locale` to supply the script.
 */
const RIGHT_TO_LEFT =
  /-(Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi|XB|psbidi|plocm)\b|^(apc|ar|bal|bgn|bqi|ckb|dv|fa|he|iw|ks|lrc|mzn|nqo|pa-PK|ps|rhg|sdh?|skr|syr|trw|ug|ur|uz-AF|yi)\b(?!-[A-Z][a-z])/;

type Resolution = [locales: readonly string[], dir: Direction];

function resolve(written: string[]): Resolution {
  const { DateTimeFormat, Locale } = globalThis.Intl ?? {};
  const locales = written.length
    ? written.slice(0, MAX_LOCALES).map((each) => readLocale(each))
    : [DateTimeFormat ? new DateTimeFormat().resolvedOptions().locale : 'en'];
  const full = Locale ? new Locale(locales[0]!).maximize().baseName : locales[0]!;
  return [Object.freeze(locales), RIGHT_TO_LEFT.test(full) ? 'rtl' : 'ltr'];
}

const resolveList = /* @__PURE__ */ memoize(resolve);
const resolveOne = /* @__PURE__ */ memoize(
  (written: string) => resolve([written]),
  (written) => written,
);

/** The canonical locales, and the direction of the first. */
export const resolveLocales = (locales: Locales = []): Resolution =>
  Array.isArray(locales) ? resolveList(locales.map(String)) : resolveOne(`${locales}`);
