// A binding takes a catalogue but does not depend on its package, so both take its types from here.
import type { Message } from '@mf2kit/model';
import type { ErrorHandler, MessagePart } from '../contract.js';

/** MF2 source, a data model, or a function that `mf2 compile` wrote. */
export type CatalogMessage = string | Message | ((...args: never[]) => string);

export interface TranslatorOptions {
  /** The zone of dates and times that set none; by default, the host's. */
  timeZone?: string;
  /** Gets every error. By default, each is warned once. If it throws, so does the call. */
  onError?: ErrorHandler;
}

/** A locale, an `Accept-Language` header, or a list such as `navigator.languages`. */
export type RequestedLocales =
  | string
  | Intl.Locale
  | readonly (string | Intl.Locale)[]
  | null
  | undefined;

/** The type of a catalogue that has no generated one: any id, with any values. */
export type UntypedMessages = Record<string, object>;

export type MessageId<Messages> = keyof Messages & string;

export interface FormatOptions<Messages = UntypedMessages> {
  /** Tried in order if no locale has the id. */
  fallbackIds?: readonly MessageId<Messages>[];
  /** Used if no locale has any of the ids. It is in the source locale. */
  defaultMessage?: CatalogMessage;
  onError?: ErrorHandler;
}

/**
 * The values may be left out if the message needs none. Without the `infer`, `tsc` would check each
 * call against the values of all messages, in quadratic time.
 */
export type FormatArguments<Values, Options> = [Values] extends [infer Own]
  ? {} extends Own
    ? [values?: Own, options?: Options]
    : [values: Own, options?: Options]
  : never;

/** One locale's view of a catalogue. It never changes, and its functions work when destructured. */
export interface Translator<Messages = UntypedMessages> {
  /** One of the catalogue's locales. After a failed load, it is the one that took its place. */
  readonly locale: string;
  /**
   * `locale` with the user's `-u-` extension, and with their region if `regionalFormats` is set.
   * A catalogue always gives it; a translator that is written by hand may leave it out.
   */
  readonly formatLocale?: string;
  readonly dir: 'ltr' | 'rtl';
  readonly timeZone: string | undefined;
  /** Where its errors go. */
  readonly onError: ErrorHandler;
  /** Whether the locale or a fallback has a valid message with this id. It reports nothing. */
  readonly has: (id: string) => boolean;
  readonly format: <Id extends MessageId<Messages>>(
    id: Id,
    ...args: FormatArguments<Messages[Id], FormatOptions<Messages>>
  ) => string;
  readonly formatToParts: <Id extends MessageId<Messages>>(
    id: Id,
    ...args: FormatArguments<Messages[Id], FormatOptions<Messages>>
  ) => MessagePart[];
}

/** Messages in many locales. It has no current locale, so concurrent requests can share it. */
export interface Catalog<Messages = UntypedMessages> {
  /** In canonical form. */
  readonly locales: readonly string[];
  readonly sourceLocale: string;
  /** The best of `locales` for a user, or else the source locale. */
  readonly negotiate: (requested: RequestedLocales) => string;
  /** Loads the best locale and its fallbacks. A failure is reported, and the next call tries again. */
  readonly load: (
    requested: RequestedLocales,
    options?: TranslatorOptions,
  ) => Promise<Translator<Messages>>;
  /** As `load`, but at once: a locale that is not loaded is reported and skipped. */
  readonly get: (requested: RequestedLocales, options?: TranslatorOptions) => Translator<Messages>;
  /** Whether `get` has all that it needs. */
  readonly isLoaded: (requested: RequestedLocales) => boolean;
}
