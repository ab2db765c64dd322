// `formatDate`, `formatNumber` and the other functions that format one value.
import type { ReactNode } from 'react';
import { ReactIntlError, UnsupportedFormatterError } from '../errors.js';
import { toNode } from '../message/nodes.js';
import type {
  CustomFormats,
  DateValue,
  IntlFormatters,
  Part,
  ResolvedIntlConfig,
} from '../types.js';
import { intlObjects } from './cache.js';

type Named = { format?: string };

/** Takes the place of an element while `Intl` joins a list. */
const STAND_IN = '\ufffc';

const toDate = (value?: DateValue): Date | number | undefined =>
  typeof value === 'string' ? new Date(value || 0) : value;

const noParts = (): never[] => [];
const nothing = (): undefined => undefined;

export function valueFormatters({
  locale,
  formats,
  timeZone,
  onError,
}: ResolvedIntlConfig): Omit<IntlFormatters, 'formatMessage' | '$t'> {
  /** Makes a function that reports what it would throw, and gives a fallback. */
  const guarded =
    <Args extends unknown[], Result>(
      what: string,
      fallback: (value: Args[0]) => NoInfer<Result>,
      format: (...args: Args) => Result,
    ) =>
    (...args: Args): Result => {
      try {
        return format(...args);
      } catch (cause) {
        onError(new ReactIntlError('FORMAT_ERROR', `Cannot format the ${what}`, cause));
        return fallback(args[0]);
      }
    };

  function withNamed(kind: keyof CustomFormats, { format, ...options }: Named = {}): object {
    const named = format && formats[kind]?.[format];
    if (format && !named)
      onError(new UnsupportedFormatterError(`The ${kind} formats have none named "${format}"`));
    return { ...named, ...options };
  }

  function dates(kind: 'date' | 'time' | 'dateTimeRange', given?: Named): Intl.DateTimeFormat {
    const options: Intl.DateTimeFormatOptions = { timeZone, ...withNamed(kind, given) };
    const { hour, minute, second, dateStyle, timeStyle } = options;
    if (kind === 'time' && !(hour || minute || second || dateStyle || timeStyle))
      options.hour = options.minute = 'numeric';
    return intlObjects.getDateTimeFormat(locale, options);
  }

  const dateText = (kind: 'date' | 'time') =>
    guarded(
      kind,
      (value) => `${toDate(value)}`,
      (value?: DateValue, options?: Named) => dates(kind, options).format(toDate(value)),
    );

  const dateParts = (kind: 'date' | 'time') =>
    guarded(kind, noParts, (value?: DateValue, options?: Named) =>
      dates(kind, options).formatToParts(toDate(value)),
    );

  const numbers = (options?: Named) =>
    intlObjects.getNumberFormat(locale, withNamed('number', options));

  const durations = (options?: Named) =>
    intlObjects.getDurationFormat(locale, { ...withNamed('duration', options) });

  function listParts(values: Iterable<ReactNode>, options?: object): Part<ReactNode>[] {
    const items = [...values];
    const isNode = (item: ReactNode): boolean => typeof item === 'object' && !!item;
    const nodes = items.filter(isNode);
    return intlObjects
      .getListFormat(locale, options)
      .formatToParts(items.map((item) => (isNode(item) ? STAND_IN : `${item}`)))
      .map((part) => (part.value === STAND_IN ? { ...part, value: nodes.shift() } : part));
  }

  type Parameter<Name extends keyof IntlFormatters> = Parameters<IntlFormatters[Name]>;

  return {
    formatDate: dateText('date'),
    formatTime: dateText('time'),
    formatDateToParts: dateParts('date'),
    formatTimeToParts: dateParts('time'),
    formatDateTimeRange: guarded(
      'range',
      (from) => `${toDate(from)}`,
      (from: DateValue, to: DateValue, options?: Named) =>
        dates('dateTimeRange', options).formatRange(toDate(from)!, toDate(to)!),
    ),
    formatNumber: guarded('number', String, (...[value, options]: Parameter<'formatNumber'>) =>
      numbers(options).format(value),
    ),
    formatNumberToParts: guarded('number', noParts, (value: number | bigint, options?: Named) =>
      numbers(options).formatToParts(value),
    ),
    formatRelativeTime: guarded(
      'relative time',
      String,
      (...[value, unit, options]: Parameter<'formatRelativeTime'>) =>
        intlObjects
          .getRelativeTimeFormat(locale, withNamed('relative', options))
          .format(value, unit || 'second'),
    ),
    formatDuration: guarded(
      'duration',
      () => '',
      (value: object, options?: Named) => durations(options).format(value),
    ),
    formatDurationToParts: guarded('duration', noParts, (value: object, options?: Named) =>
      durations(options).formatToParts(value),
    ),
    formatPlural: guarded(
      'plural',
      () => 'other',
      (value: number, options?: Intl.PluralRulesOptions) =>
        intlObjects.getPluralRules(locale, { type: options?.type }).select(value),
    ),
    formatList: guarded('list', nothing, (values: Iterable<ReactNode>, options?: object) =>
      toNode(listParts(values, options).map(({ value }) => value)),
    ) as IntlFormatters['formatList'],
    formatListToParts: guarded('list', noParts, listParts) as IntlFormatters['formatListToParts'],
    formatDisplayName: guarded(
      'name',
      nothing,
      (value: string, options: Intl.DisplayNamesOptions) =>
        intlObjects.getDisplayNames(locale, options).of(value),
    ),
  };
}
