'use client';

export {
  injectIntl,
  IntlContext,
  IntlProvider,
  RawIntlProvider,
  useIntl,
  type WithIntlProps,
  type WrappedComponentProps,
} from './components/context.js';
export { FormattedMessage } from './components/message.js';
export { FormattedRelativeTime } from './components/relative-time.js';
export {
  FormattedDate,
  FormattedDateParts,
  FormattedDateTimeRange,
  FormattedDisplayName,
  FormattedDuration,
  FormattedDurationParts,
  FormattedList,
  FormattedListParts,
  FormattedNumber,
  FormattedNumberParts,
  FormattedPlural,
  FormattedTime,
  FormattedTimeParts,
} from './components/values.js';
export { createIntl, createIntlCache } from './create-intl.js';
export { defineMessage, defineMessages } from './define.js';
export {
  InvalidConfigError,
  MessageFormatError,
  MissingDataError,
  MissingTranslationError,
  ReactIntlError,
  ReactIntlErrorCode,
  UnsupportedFormatterError,
} from './errors.js';
export type {
  CustomFormatConfig,
  CustomFormats,
  FormatDateOptions,
  FormatDisplayNameOptions,
  FormatDurationOptions,
  FormatListOptions,
  FormatNumberOptions,
  FormatPluralOptions,
  FormatRelativeTimeOptions,
  Formatters,
  IntlCache,
  IntlConfig,
  IntlFormatters,
  IntlShape,
  MessageDescriptor,
  MessageFormatElement,
  MessageTag,
  PrimitiveType,
  ResolvedIntlConfig,
} from './types.js';
