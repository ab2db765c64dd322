import { readLocale } from './read-locale.js';

/** Rewrites the rarer POSIX modifiers, which tell translations apart, for `readLocale`. */
const withRareModifiers = (name: string): string =>
  name
    .replace(/@(iqtelif|latin)$/i, '#Latn')
    .replace(/@(?=[A-Z][a-z]{3}$)/, '#')
    .replace('@shaw', '#Shaw')
    .replace(
      /(\.[\w-]*)?@ije(kavian)?(latin)?$/,
      (...match) => `-ijekavsk${match[3] ? '#Latn' : ''}`,
    )
    .replace(/(\.[\w-]*)?@tarask$/, '-tarask');

/** `Intl` does this too, but some engines have none. Extensions stay in lower case. */
const withStandardCase = (tag: string): string =>
  tag
    .toLowerCase()
    .replace(
      /(-\w-.*)|-\w\w\b|-[a-z](?=\w{3}\b)/g,
      (text, extension) => extension ?? text.toUpperCase(),
    );

/**
 * Reads a locale as people write it (`en_US`, `PT-br`, `de_DE.UTF-8`, `sr@latin`, `zh_TW_#Hant`), or
 * throws `bad-locale`. A modifier that does not change the language, such as `@euro`, is dropped.
 */
export const canonicalLocale = (written: string): string =>
  withStandardCase(readLocale(written, withRareModifiers(String(written).trim())));
