// The types that apps import from react-intl, under its names.
import type { Formatters as PackedFormatters } from '@mf2kit/packed';
import type { ElementType, ReactNode } from 'react';
import type { ReactIntlError } from './errors.js';

declare global {
  /** An app narrows ids, locales and the names of formats by adding to these, as it does for react-intl. */
  namespace FormatjsIntl {
    interface Message {}
    interface IntlConfig {}
    interface Formats {}
  }
}

type Declared<Holder, Key extends string> =
  Holder extends Record<Key, infer Own> ? Own & string : string;
type MessageId = Declared<FormatjsIntl.Message, 'ids'>;

export type PrimitiveType = string | number | bigint | boolean | null | undefined | Date;

/** What a tag stands for. It gets the tag's content. */
export type MessageTag<Node = ReactNode> = (chunks: Node[]) => ReactNode;

export type MessageValues = Record<string, PrimitiveType | ReactNode | MessageTag>;

/** A part of a message that FormatJS's tools have parsed beforehand. */
export interface MessageFormatElement {
  type: number;
  value?: string;
}

export interface MessageDescriptor {
  id?: MessageId;
  description?: string | object;
  defaultMessage?: string | MessageFormatElement[];
}

export interface CustomFormats {
  number?: Record<string, Intl.NumberFormatOptions>;
  date?: Record<string, Intl.DateTimeFormatOptions>;
  time?: Record<string, Intl.DateTimeFormatOptions>;
  dateTimeRange?: Record<string, Intl.DateTimeFormatOptions>;
  relative?: Record<string, Intl.RelativeTimeFormatOptions>;
  duration?: Record<string, DurationOptions>;
}

export interface CustomFormatConfig<Kind extends string = string> {
  /** The name of one of the provider's `formats`. */
  format?: Declared<FormatjsIntl.Formats, Kind>;
}

/** The options of `Intl.DurationFormat`. */
type DurationOptions = Readonly<Record<string, unknown>>;

export type Duration = Partial<Record<`${DurationUnit}s`, number>>;

type DurationUnit =
  | Exclude<Intl.RelativeTimeFormatUnitSingular, 'quarter'>
  | `${'milli' | 'micro' | 'nano'}second`;

export type FormatDateOptions = Intl.DateTimeFormatOptions & CustomFormatConfig<'date'>;
export type FormatTimeOptions = Intl.DateTimeFormatOptions & CustomFormatConfig<'time'>;
export type FormatRangeOptions = Intl.DateTimeFormatOptions & CustomFormatConfig<'dateTimeRange'>;
export type FormatNumberOptions = Intl.NumberFormatOptions & CustomFormatConfig<'number'>;
export type FormatRelativeTimeOptions = Intl.RelativeTimeFormatOptions &
  CustomFormatConfig<'relative'>;
export type FormatDurationOptions = DurationOptions & CustomFormatConfig<'duration'>;
export type FormatPluralOptions = Intl.PluralRulesOptions;
export type FormatListOptions = Intl.ListFormatOptions;
export type FormatDisplayNameOptions = Intl.DisplayNamesOptions;

export type DateValue = Date | number | string;

export interface Part<Value = string> {
  type: string;
  value: Value;
}

export interface MessageOptions {
  /** Tags print as they are written. */
  ignoreTag?: boolean;
}

/** The locale and the styles that a message is formatted with. */
export interface MessageSettings extends MessageOptions {
  locale: string;
  formats: CustomFormats;
  timeZone?: string;
}

/** What the module that stands in for `react-intl` knows of the app. Generated code is stored, so this only grows. */
export interface Generated {
  /** The source locale's messages that are more than text. They stand for the inline `defaultMessage`s. */
  source?: Readonly<Record<string, string>>;
  /** What the messages that need the full runtime are formatted with. */
  formatters?: PackedFormatters;
  /** Formats ICU MessageFormat 1. It throws if it cannot. */
  formatMF1?(
    message: string | MessageFormatElement[],
    values: MessageValues,
    settings: MessageSettings,
  ): unknown;
}

export interface ResolvedIntlConfig {
  locale: Declared<FormatjsIntl.IntlConfig, 'locale'>;
  messages: Record<MessageId, string> | Record<MessageId, MessageFormatElement[]>;
  formats: CustomFormats;
  defaultLocale: string;
  defaultFormats: CustomFormats;
  timeZone?: string;
  fallbackOnEmptyString?: boolean;
  defaultRichTextElements?: Record<string, MessageTag>;
  textComponent?: ElementType;
  /** Has no effect: chunks always have keys. */
  wrapRichTextChunksInFragment?: boolean;
  onError(error: ReactIntlError): void;
  /** Is never called. */
  onWarn?(warning: string): void;
  /** Set by generated code. */
  mf2?: Generated;
}

export type IntlConfig = Partial<ResolvedIntlConfig> & Pick<ResolvedIntlConfig, 'locale'>;

export interface FormatMessage {
  (
    descriptor: MessageDescriptor,
    values?: Record<string, PrimitiveType | ((chunks: string[]) => string)>,
    options?: MessageOptions,
  ): string;
  (descriptor: MessageDescriptor, values?: MessageValues, options?: MessageOptions): ReactNode;
}

export interface IntlFormatters {
  formatMessage: FormatMessage;
  $t: FormatMessage;
  formatDate(value?: DateValue, options?: FormatDateOptions): string;
  formatDateToParts(value?: DateValue, options?: FormatDateOptions): Intl.DateTimeFormatPart[];
  formatTime(value?: DateValue, options?: FormatTimeOptions): string;
  formatTimeToParts(value?: DateValue, options?: FormatTimeOptions): Intl.DateTimeFormatPart[];
  formatDateTimeRange(from: DateValue, to: DateValue, options?: FormatRangeOptions): string;
  formatNumber(value: number | bigint | `${number}`, options?: FormatNumberOptions): string;
  formatNumberToParts(
    value: number | bigint,
    options?: FormatNumberOptions,
  ): Intl.NumberFormatPart[];
  formatRelativeTime(
    value: number,
    unit?: Intl.RelativeTimeFormatUnit,
    options?: FormatRelativeTimeOptions,
  ): string;
  formatDuration(value: Duration, options?: FormatDurationOptions): string;
  formatDurationToParts(value: Duration, options?: FormatDurationOptions): Part[];
  formatPlural(value: number, options?: FormatPluralOptions): Intl.LDMLPluralRule;
  formatList(values: Iterable<string>, options?: FormatListOptions): string;
  formatList(values: Iterable<ReactNode>, options?: FormatListOptions): ReactNode;
  formatListToParts<Item extends ReactNode>(
    values: Iterable<Item>,
    options?: FormatListOptions,
  ): Part<Item | string>[];
  formatDisplayName(value: string, options: FormatDisplayNameOptions): string | undefined;
}

type Getter<Instance, Options> = (locale?: string | string[], options?: Options) => Instance;

/** Cached `Intl` objects. */
export interface Formatters {
  getDateTimeFormat: Getter<Intl.DateTimeFormat, Intl.DateTimeFormatOptions>;
  getNumberFormat: Getter<Intl.NumberFormat, Intl.NumberFormatOptions>;
  getRelativeTimeFormat: Getter<Intl.RelativeTimeFormat, Intl.RelativeTimeFormatOptions>;
  getPluralRules: Getter<Intl.PluralRules, Intl.PluralRulesOptions>;
  getListFormat: Getter<Intl.ListFormat, Intl.ListFormatOptions>;
  getDisplayNames: Getter<Intl.DisplayNames, Intl.DisplayNamesOptions>;
  getDurationFormat: Getter<
    { format(value: Duration): string; formatToParts(value: Duration): Part[] },
    DurationOptions
  >;
}

export interface IntlShape extends ResolvedIntlConfig, IntlFormatters {
  formatters: Formatters;
}

export type IntlCache = object;
