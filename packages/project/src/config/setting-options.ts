/** The settings of `mf2.config.json` that say how a catalogue is read, as options. */
export interface SettingOptions {
  /** The locale that the others are translated from. By default, `en`. */
  sourceLocale?: string;
  /** Patterns such as `i18n/{namespace}/{locale}.json`. With them, nothing is guessed from names. */
  files?: string | readonly string[];
  /** The locales of names that are not tags: `{ pseudo: 'en-XA' }`. */
  localeAliases?: Readonly<Record<string, string>>;
  /** With `missing`, an empty or `null` translation of a message that is not empty falls back. */
  emptyTranslations?: 'keep' | 'missing';
  /** For a locale, those to try before the source locale: `{ ca: ['es'] }`. */
  fallbacks?: Readonly<Record<string, readonly string[]>>;
}
