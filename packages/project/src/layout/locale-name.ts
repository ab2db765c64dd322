import { canonicalLocale, memoize } from '@mf2kit/runtime';

/** A name in a path, read as a locale. */
export interface LocaleName {
  /** Canonical. */
  locale: string;
  /**
   * - `sure`: `pt_BR`, or an alias.
   * - `likely`: `de-formal`. It counts unless its messages show otherwise, as those of `en-errors` do.
   * - `possible`: `cak`. Any three letters are well-formed, so it counts only if its messages show it.
   */
  certainty: 'sure' | 'likely' | 'possible';
}

/** Most of these are also codes of small languages, which an alias can still name. */
const COMMON_WORDS =
  /^(all|api|app|bin|css|dev|doc|env|faq|img|lib|log|nav|new|old|out|seo|src|tmp|web|www)$/i;

const COPY_SUFFIX =
  /[-_@](backup|copy|default|draft|example|final|latest|orig(inal)?|sample|source|temp(late)?)\d*$/i;

/** POSIX modifiers that are not variant subtags as they stand. */
const MODIFIERS = new Map([
  ['latin', { script: 'Latn' }],
  ['cyrillic', { script: 'Cyrl' }],
  ['devanagari', { script: 'Deva' }],
  ['ijekavian', { variant: 'ijekavsk' }],
  ['ijekavianlatin', { script: 'Latn', variant: 'ijekavsk' }],
  ['euro', {}],
]);

const displayNames = new Map<string, Intl.DisplayNames>();

function isKnown(type: 'language' | 'script' | 'region', code: string): boolean {
  if (!displayNames.has(type)) {
    displayNames.set(type, new Intl.DisplayNames('en', { type, fallback: 'none' }));
  }
  return !!displayNames.get(type)!.of(code);
}

/** Whether the host can name the language of a canonical tag, or it is one for private use. */
export function isKnownLanguage(locale: string): boolean {
  const language = locale.split('-')[0]!;
  // Every host knows English, and loading the names takes it a while.
  return /^(en|q[a-t][a-z]|und)$/.test(language) || isKnown('language', language);
}

export const hasHostData = (locale: string): boolean =>
  Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0;

/** The tag that a name spells, where `sr_RS@latin` is `sr-Latn-RS`. */
function tagOf(name: string): string | undefined {
  const match = /^([a-z]{2,3})((?:[-_][a-z\d]+)*)(?:@([a-z]+))?$/i.exec(name);
  if (!match) return undefined;
  const [, language, rest, modifier] = match;
  const { script, variant } = modifier
    ? (MODIFIERS.get(modifier.toLowerCase()) ?? { variant: modifier })
    : {};
  try {
    return canonicalLocale([language, script, rest!.slice(1), variant].filter(Boolean).join('-'));
  } catch {
    return undefined;
  }
}

/** What a file's or folder's name means as a locale, if anything. */
export function readLocaleName(
  name: string,
  aliases?: ReadonlyMap<string, string>,
): LocaleName | undefined {
  const alias = aliases?.get(name);
  return alias ? { locale: alias, certainty: 'sure' } : readTag(name);
}

const readTag = /* @__PURE__ */ memoize((name: string): LocaleName | undefined => {
  // Names that must also be identifiers have no separator: `ptBR`.
  const locale = tagOf(name.replace(/^([a-z]{2})([A-Z]{2})$/, '$1-$2'));
  if (!locale || COMMON_WORDS.test(name) || COPY_SUFFIX.test(name)) return undefined;

  const { script, region, baseName } = new Intl.Locale(locale);
  // Intl.Locale gives no language for `und`.
  const language = locale.split('-')[0]!;
  const written = /^[a-z]+/i.exec(name)![0];
  // A script or a region in its proper case shows that a tag is meant.
  const isSpelledOut = /^[a-z]+[-_]([A-Z][a-z]{3}|[A-Z]{2})([-_@]|$)/.test(name);
  // Any four letters are a well-formed script, as in `en-mail`. Windows has the pseudo-locale `qps-ploc`.
  if (script && !isSpelledOut && language !== 'qps' && !isKnown('script', script)) return undefined;
  // Intl replaces `kmr` by `ku`, but also `nav` by `nv`.
  const isReplaced = written.length === 3 && language.length === 2;
  if (!isSpelledOut && (isReplaced || !isKnownLanguage(locale))) {
    return name.length === 3 ? { locale, certainty: 'possible' } : undefined;
  }
  const hasVariant = baseName !== [language, script, region].filter(Boolean).join('-');
  // `sms_de` and `my_en` are a word and a locale more often than a language and a region.
  const isWordAndLocale =
    !isSpelledOut && !!region && !(hasHostData(language) && isKnown('region', region));
  return { locale, certainty: hasVariant || isWordAndLocale ? 'likely' : 'sure' };
});

/** The locale of a name that needs no proof. */
export function localeOfName(
  name: string,
  aliases?: ReadonlyMap<string, string>,
): string | undefined {
  const read = readLocaleName(name, aliases);
  return read?.certainty === 'possible' ? undefined : read?.locale;
}
