import type { Message, MessageFormatOptions } from '@mf2kit/runtime';
import type { TranslatorOptions } from '@mf2kit/runtime/internal';

export type {
  Catalog,
  CatalogMessage,
  FormatArguments,
  FormatOptions,
  MessageId,
  RequestedLocales,
  Translator,
  TranslatorOptions,
  UntypedMessages,
} from '@mf2kit/runtime/internal';

/**
 * One locale's messages by id, flat or nested, or a module with them as its default export.
 * Each is a `CatalogMessage`, or an object with one as its `message` or `defaultMessage`.
 */
export type LocaleMessages = object;

export interface LocaleLoader {
  (): LocaleMessages | PromiseLike<LocaleMessages>;
  /** Its messages already include their fallbacks, so no other locale is loaded with it. */
  readonly hasFallbacks?: boolean;
}

export interface CatalogOptions
  extends TranslatorOptions, Pick<MessageFormatOptions, 'functions' | 'bidiIsolation' | 'recover'> {
  /** Each locale's messages, or a function that loads them. */
  locales: Readonly<Record<string, LocaleLoader | LocaleMessages>>;
  /** The locale that the others are translated from, and the last fallback. By default, `en`. */
  sourceLocale?: string;
  /** Reads messages that are given as source, such as `parseMessage`. */
  parse?: (source: string) => Message;
  /** For a locale, others that fill its gaps before the source locale does: `{ 'de-CH': ['de-DE'] }`. */
  fallbacks?: Readonly<Record<string, readonly string[]>>;
  /** Shows numbers and dates as the user's region does, even if `locales` has only the language. */
  regionalFormats?: boolean;
  /** If a translation gives an error when it is formatted, reports it and uses the next locale's. */
  fallbackOnError?: boolean;
  /** With `missing`, an empty translation falls back, unless the source message is empty too. */
  emptyTranslations?: 'missing';
}
