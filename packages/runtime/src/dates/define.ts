import { MessageFunctionError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import type { FunctionContext, ValueType } from '../contract.js';
import { defineFunction, type DefinedFunction, type OptionSpecs } from '../define-function.js';
import { boolean, literal, matching, oneOf } from '../types.js';
import { datePrinter, dateTimeFormat, type DatePrinter } from './print.js';
import type { DateTime } from './read.js';

export type DateFunctionName = 'date' | 'time' | 'datetime';

type Fields = Intl.DateTimeFormatOptions;

/** The options of all three functions, after checking. */
export interface DateOptions {
  fields?: string;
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

function optionsOf(name: DateFunctionName): [own: OptionSpecs, overrides: OptionSpecs] {
  const style = (...values: string[]): ValueType => literal(oneOf(...values));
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
  const timeZone = matching(/^([+-]([01]\d|2[0-3]):[0-5]\d|[a-z._][\w.+/-]*)$/i, 'a time zone');
  const calendar = matching(/^[a-z\d]{3,8}(-[a-z\d]{3,8})*$/i, 'a calendar');
  const overrides = { timeZone, calendar, hour12: boolean };
  const own = {
    date: { fields, length, timeZone, calendar },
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
export function toFields(name: DateFunctionName, options: DateOptions): Fields {
  const result: Fields = { calendar: options.calendar };
  if (name !== 'time') {
    const shown = options.fields ?? options.dateFields ?? 'year-month-day';
    const length = options.length ?? options.dateLength;
    const width = length === 'long' ? length : 'short';
    if (shown.startsWith('year')) result.year = 'numeric';
    if (shown.includes('month')) result.month = length === 'short' ? 'numeric' : width;
    if (shown !== 'weekday') result.day = 'numeric';
    if (shown.endsWith('weekday')) result.weekday = width;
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

/** A date that has a say in how it is printed: it has a calendar, or lacks some fields. */
interface AdaptingDate extends DateTime {
  adapt?(fields: Fields): Fields;
}

/** An unknown zone is reported, and the message's takes its place; if that is unknown too, the host's. */
function printerIn(
  context: FunctionContext,
  fields: Fields,
  zone = context.timeZone,
): [DatePrinter, zone?: string] {
  try {
    return [datePrinter(context.locales, fields, zone), zone];
  } catch (cause) {
    if (zone === undefined) throw cause;
    context.onError(
      new MessageFunctionError('bad-option', `There is no time zone ${show(zone)}`, { cause }),
    );
    return zone === context.timeZone
      ? [datePrinter(context.locales, fields, undefined)]
      : printerIn(context, fields);
  }
}

/** Makes `:date`, `:time` or `:datetime` for a kind of operand, so that all packages print alike. */
export function defineDateFunction(
  name: DateFunctionName,
  operand: ValueType<DateTime>,
): DefinedFunction {
  const [options, inherits] = optionsOf(name);
  return defineFunction({
    operand: { ...operand, name },
    options,
    inherits,
    type: 'datetime',
    localized: true,
    prepare(given, context) {
      const { timeZone, calendar } = given as DateOptions;
      // For a calendar that it lacks, Intl silently takes the locale's: in English, the Gregorian.
      if (
        calendar &&
        !/^gregory$/i.test(calendar) &&
        dateTimeFormat([], { calendar }).resolvedOptions().calendar === 'gregory'
      )
        context.onError('unsupported-operation', `There is no calendar ${show(calendar)}`);
      const fields = toFields(name, given as DateOptions);
      fields.localeMatcher = context.localeMatcher;
      const followsOperand = timeZone === 'input';
      const [fixed, fixedZone] = printerIn(context, fields, followsOperand ? undefined : timeZone);
      function printer(
        { zone = 'UTC', adapt }: AdaptingDate,
        current: FunctionContext,
      ): DatePrinter {
        if (followsOperand && zone) return printerIn(current, adapt?.(fields) ?? fields, zone)[0];
        return adapt ? datePrinter(context.locales, adapt(fields), fixedZone) : fixed;
      }
      return { followsOperand, printer };
    },
    resolve(date, { followsOperand }, context) {
      if (followsOperand && date.zone === null)
        context.onError('bad-operand', `${context.source} has no zone for timeZone=input`);
      return date;
    },
    format: (date, { printer }, context) =>
      printer(date, context).format(date.getTime(), date.zone === null),
    formatToParts: (date, { printer }, context) =>
      printer(date, context).formatToParts(date.getTime(), date.zone === null),
  });
}
