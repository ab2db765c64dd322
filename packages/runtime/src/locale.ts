import { MessageError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import type { Direction, Locales } from './contract.js';
import { memoize } from './memoize.js';

/** More than CLDR has. The rest of a list is not read, since `Intl` would take quadratic time. */
const MAX_LOCALES = 1000;

/**
 * Right-to-left scripts and pseudo-locales, then the languages that are usually written in them.
 * The languages matter only on engines that have no `Intl.Locale` to supply the script.
 */
const RIGHT_TO_LEFT =
  /-(Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi|XB|psbidi|plocm)\b|^(apc|ar|bal|bgn|bqi|ckb|dv|fa|he|iw|ks|lrc|mzn|nqo|pa-PK|ps|rhg|sdh?|skr|syr|trw|ug|ur|uz-AF|yi)\b(?!-[A-Z][a-z])/;

/**
 * Rewrites POSIX names (`sr_RS.UTF-8@latin`) and Java's (`zh_TW_#Hant`) in BCP 47's syntax.
 * A modifier that does not change how the language is written, such as `@euro`, is dropped.
 */
const toLanguageTag = (name: string): string =>
  name
    .replace(/_/g, '-')
    .replace(/@(ijekavian)?(latin|iqtelif)/i, '@Latn@$1')
    .replace(/@cyrillic/i, '@Cyrl')
    .replace(/@devanagari/i, '@Deva')
    .replace('@shaw', '@Shaw')
    .replace(/@ije\w*/, '@ijekavsk')
    // The script goes after the language, and a variant or an extension goes last.
    .replace(/^(\w+)\b([^@#]*[@#])([A-Z][a-z]{3})\b-?/, '$1-$3$2')
    .replace(/-?-?(\.[\w-]*)?[@#]@?(valencia|tarask|ijekavsk|[tux]-.*)/, '-$2')
    .replace(/-?-?[.@#].*/, '');

/** For an engine with no `Intl`. It sets the case, but knows no aliases such as `iw`. */
const withStandardCase = (tag: string): string | false =>
  /^\w+(-\w{1,8})*$/.test(tag) &&
  tag
    .toLowerCase()
    // A region and the first letter of a script are capitals, but not within an extension.
    .replace(
      /(-\w-.*)|-\w\w\b|-\w(?=\w{3}\b)/g,
      (text, extension) => extension ?? text.toUpperCase(),
    );

/** Reads a locale as people write it (`en_US`, `PT-br`, `de_DE.UTF-8`), or throws `bad-locale`. */
export function canonicalLocale(written: string): string {
  let cause;
  try {
    const tag = toLanguageTag(written.trim());
    // BCP 47 allows longer language codes, such as "english", but none is in use.
    const canonical =
      /^[a-z]{2,3}\b/i.test(tag) &&
      (globalThis.Intl?.getCanonicalLocales?.(tag)[0] ?? withStandardCase(tag));
    if (canonical) return canonical;
  } catch (error) {
    cause = error;
  }
  throw new MessageError('bad-locale', `${show(written)} is not a locale`, {
    cause,
    suggestion: 'use a tag such as en or pt-BR',
  });
}

type Resolution = [locales: readonly string[], dir: Direction];

function resolve(written: string[]): Resolution {
  const { DateTimeFormat, Locale } = globalThis.Intl ?? {};
  const locales = written.length
    ? [...new Set(written)].slice(0, MAX_LOCALES).map(canonicalLocale)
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
