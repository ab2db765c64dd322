import { canonicalLocale } from '@mf2kit/runtime/internal';

let languageNames: Intl.DisplayNames | undefined;

/** Whether the host can name the language of a canonical tag, or it is one for private use. */
export function isKnownLanguage(locale: string): boolean {
  const language = locale.split('-')[0]!;
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return /^(q[a-t][a-z]|und)$/.test(language) || !!languageNames.of(language);
}

/** Any three letters make a well-formed tag, so `app` and `lib` are told apart as unknown languages. */
export function localeOfName(name: string): string | undefined {
  if (!/^[a-z]{2,3}([-_][a-z\d]+)*$/i.test(name)) return undefined;
  try {
    const locale = canonicalLocale(name);
    // Intl also takes long codes that no tag uses, and would read `src` as `sc` and `nav` as `nv`.
    if (/^(bin|new)$/.test(name) || (name.length === 3 && locale.length === 2)) return undefined;
    // A language that the host cannot name counts if a script or a region follows, in its proper case.
    const isSpelledOut = /^[a-z]+[-_]([A-Z][a-z]{3}|[A-Z]{2})([-_]|$)/.test(name);
    return isSpelledOut || isKnownLanguage(locale) ? locale : undefined;
  } catch {
    return undefined;
  }
}
