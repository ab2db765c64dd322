import { MessageError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import type { Direction, Locales } from './contract.js';
import { memoize } from './memoize.js';

/** By script; by language only on engines that have no `Intl.Locale` to supply the script. */
const RIGHT_TO_LEFT =
  /-(Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)|^(ar|ckb|dv|fa|he|ps|ug|ur|yi)\b(?!-[A-Z][a-z])/;

/** Reads a locale as people write it (`en_US`, `PT-br`, `de_DE.UTF-8`), or throws `bad-locale`. */
export function canonicalLocale(written: string): string {
  // Of the POSIX modifiers, only @latin changes how a language is written.
  const tag = written
    .trim()
    .replace(/^([a-z]{2,3})(?=.*@latin)/, '$1-Latn')
    .replace(/[.@].*/, '')
    .replace(/_/g, '-');
  let cause;
  try {
    // BCP 47 allows longer language codes, such as "english", but none is in use.
    if (/^[a-z]{2,3}\b/i.test(tag)) return Intl.getCanonicalLocales(tag)[0]!;
  } catch (error) {
    cause = error;
  }
  throw new MessageError('bad-locale', `${show(written)} is not a locale`, {
    cause,
    suggestion: 'use a tag such as en or pt-BR',
  });
}

type Resolution = [locales: readonly string[], dir: Direction];

function resolve(...written: string[]): Resolution {
  const locales = written.length
    ? written.map(canonicalLocale)
    : [new Intl.DateTimeFormat().resolvedOptions().locale];
  const full = Intl.Locale ? new Intl.Locale(locales[0]!).maximize().baseName : locales[0]!;
  return [Object.freeze(locales), RIGHT_TO_LEFT.test(full) ? 'rtl' : 'ltr'];
}

const resolveList = /* @__PURE__ */ memoize(resolve);
const resolveOne = /* @__PURE__ */ memoize(resolve, (written) => written!);

/** The canonical locales, and the direction of the first. */
export const resolveLocales = (locales: Locales = []): Resolution =>
  Array.isArray(locales) ? resolveList(...locales.map(String)) : resolveOne(`${locales}`);
