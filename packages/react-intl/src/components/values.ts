// The components that format one value. Their other props are the function's options.
import type { FC, ReactNode } from 'react';
import type {
  DateValue,
  Duration,
  FormatDateOptions,
  FormatDisplayNameOptions,
  FormatDurationOptions,
  FormatListOptions,
  FormatNumberOptions,
  FormatPluralOptions,
  FormatRangeOptions,
  FormatTimeOptions,
  IntlFormatters,
  Part,
} from '../types.js';
import { useIntl } from './context.js';
import { renderText, type Renders } from './text.js';

type Shows<Value, Options, Result = string> = FC<Options & Renders<Result> & { value: Value }>;

type Format = (value: unknown, options: object) => ReactNode;

const componentOf = (name: keyof IntlFormatters): never =>
  function Formatted({ value, children, ...options }: Renders<ReactNode> & { value: unknown }) {
    const intl = useIntl();
    return renderText(intl, children, (intl[name] as Format)(value, options));
  } as never;

type AnyDate = DateValue | undefined;

export const FormattedDate: Shows<AnyDate, FormatDateOptions> =
  /* @__PURE__ */ componentOf('formatDate');
export const FormattedDateParts: Shows<AnyDate, FormatDateOptions, Intl.DateTimeFormatPart[]> =
  /* @__PURE__ */ componentOf('formatDateToParts');
export const FormattedTime: Shows<AnyDate, FormatTimeOptions> =
  /* @__PURE__ */ componentOf('formatTime');
export const FormattedTimeParts: Shows<AnyDate, FormatTimeOptions, Intl.DateTimeFormatPart[]> =
  /* @__PURE__ */ componentOf('formatTimeToParts');
export const FormattedNumber: Shows<number | bigint | `${number}`, FormatNumberOptions> =
  /* @__PURE__ */ componentOf('formatNumber');
export const FormattedNumberParts: Shows<
  number | bigint,
  FormatNumberOptions,
  Intl.NumberFormatPart[]
> = /* @__PURE__ */ componentOf('formatNumberToParts');
export const FormattedDuration: Shows<Duration, FormatDurationOptions> =
  /* @__PURE__ */ componentOf('formatDuration');
export const FormattedDurationParts: Shows<Duration, FormatDurationOptions, Part[]> =
  /* @__PURE__ */ componentOf('formatDurationToParts');
export const FormattedList: Shows<readonly ReactNode[], FormatListOptions, ReactNode> =
  /* @__PURE__ */ componentOf('formatList');
export const FormattedListParts: Shows<readonly ReactNode[], FormatListOptions, Part<ReactNode>[]> =
  /* @__PURE__ */ componentOf('formatListToParts');
export const FormattedDisplayName: Shows<string, FormatDisplayNameOptions, string | undefined> =
  /* @__PURE__ */ componentOf('formatDisplayName');

type RangeProps = FormatRangeOptions & Renders<string> & { from: DateValue; to: DateValue };

export const FormattedDateTimeRange: FC<RangeProps> = ({ from, to, children, ...options }) => {
  const intl = useIntl();
  return renderText(intl, children, intl.formatDateTimeRange(from, to, options));
};

type PluralProps = FormatPluralOptions &
  Renders<ReactNode> &
  Partial<Record<Intl.LDMLPluralRule, ReactNode>> & { value: number; other: ReactNode };

export const FormattedPlural: FC<PluralProps> = (props) => {
  const intl = useIntl();
  const category = intl.formatPlural(props.value, props);
  return renderText(intl, props.children, props[category] || props.other);
};
