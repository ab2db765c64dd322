import type { OptionSpec, ValueType } from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';

type OptionSpecs = Record<string, OptionSpec>;

export type DateFunctionName = 'date' | 'time' | 'datetime';

type Fields = Intl.DateTimeFormatOptions;

/** The options of all three functions, after checking. */
export interface DateOptions {
  fields?: string;
  'intl:fields'?: string;
  dateFields?: string;
  length?: string;
  dateLength?: string;
  precision?: string;
  timePrecision?: string;
  timeZoneStyle?: 'long' | 'short';
  timeZone?: string;
  hour12?: boolean;
  calendar?: string;
}

export function optionsOf(name: DateFunctionName): [own: OptionSpecs, overrides: OptionSpecs] {
  const style = (...values: string[]): ValueType => types.literal(types.oneOf(...values));
  const fields = style(
    'weekday',
    'day-weekday',
    'month-day',
    'month-day-weekday',
    'year-month-day',
    'year-month-day-weekday',
  );
  const length = style('long', 'medium', 'short');
  const precision = style('hour', 'minute', 'second');
  const timeZoneStyle = style('long', 'short');
  const timeZone = types.matching(
    /^([+-]([01]\d|2[0-3]):[0-5]\d|[a-z._][\w.+/-]*)$/i,
    'a time zone',
  );
  const calendar = types.matching(/^[a-z\d]{3,8}(-[a-z\d]{3,8})*$/i, 'a calendar');
  const overrides = { timeZone, calendar, hour12: types.boolean };
  const own = {
    date: {
      fields,
      'intl:fields': style('year-month', 'year', 'month', 'day'),
      length,
      timeZone,
      calendar,
    },
    time: { precision, timeZoneStyle, ...overrides },
    datetime: {
      dateFields: fields,
      dateLength: length,
      timePrecision: precision,
      timeZoneStyle,
      ...overrides,
    },
  };
  return [own[name], overrides];
}

/** The `Intl.DateTimeFormat` options that a function's own stand for. */
export function intlDateOptions(name: DateFunctionName, options: DateOptions): Fields {
  // Intl has no month names for iso8601, which counts the same days.
  const result: Fields = { calendar: options.calendar?.replace(/^iso8601$/i, 'gregory') };
  if (name !== 'time') {
    const shown =
      options['intl:fields'] ?? options.fields ?? options.dateFields ?? 'year-month-day';
    const length = options.length ?? options.dateLength;
    const width = length === 'long' ? length : 'short';
    if (shown.includes('year')) result.year = 'numeric';
    if (shown.includes('month')) result.month = length === 'short' ? 'numeric' : width;
    if (/\bday/.test(shown)) result.day = 'numeric';
    if (shown.includes('weekday')) result.weekday = width;
  }
  if (name !== 'date') {
    const precision = options.precision ?? options.timePrecision;
    result.hour = 'numeric';
    if (precision !== 'hour') result.minute = 'numeric';
    if (precision === 'second') result.second = 'numeric';
    result.timeZoneName = options.timeZoneStyle;
    // Intl's own hour12 gives "24:00" or "0:00 pm" in some engines.
    if (options.hour12 !== undefined) result.hourCycle = options.hour12 ? 'h12' : 'h23';
  }
  return result;
}
