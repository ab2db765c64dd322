import {
  defineFunction,
  MessageFunctionError,
  showValue,
  type DefinedFunction,
  type FunctionContext,
  type ValueType,
} from '@mf2kit/runtime';
import type * as types from '@mf2kit/runtime/types';
import { intlDateOptions, optionsOf, type DateFunctionName, type DateOptions } from './options.js';
import { datePrinter, dateTimeFormat, timeOfReading, type DatePrinter } from './print.js';

type Fields = Intl.DateTimeFormatOptions;

/** What the operand type of a date function gives. */
export interface DateOperand extends types.DateTime {
  /** Changes the `Intl` options, for a value that has a calendar of its own or lacks some fields. */
  readonly adapt?: (options: Fields) => Fields;
  /** It lacks a year, a month or a day, so it cannot be converted to another zone. */
  readonly isPartial?: boolean;
}

/** An unknown zone is reported, and the message's takes its place; if that is unknown too, the host's. */
export function printerIn(
  context: FunctionContext,
  fields: Fields,
  zone = context.timeZone,
): [DatePrinter, zone?: string] {
  try {
    return [datePrinter(context.locales, fields, zone), zone];
  } catch (cause) {
    if (zone === undefined || cause instanceof MessageFunctionError) throw cause;
    context.onError(
      new MessageFunctionError('bad-option', `There is no time zone ${showValue(zone)}`, { cause }),
    );
    return zone === context.timeZone
      ? [datePrinter(context.locales, fields, undefined)]
      : printerIn(context, fields);
  }
}

/** Makes `:date`, `:time` or `:datetime` for another kind of operand, such as a date library's. */
export function defineDateFunction(
  name: DateFunctionName,
  operand: ValueType<DateOperand>,
): DefinedFunction {
  const [options, inherits] = optionsOf(name);
  return defineFunction({
    operand: { ...operand, name },
    options,
    inherits,
    type: 'datetime',
    localized: true,
    prepare(given, context) {
      const { timeZone } = given as DateOptions;
      const fields = intlDateOptions(name, given as DateOptions);
      const { calendar } = fields;
      // For a calendar that it lacks, Intl silently takes the locale's: in English, the Gregorian.
      if (
        calendar &&
        !/^gregory$/i.test(calendar) &&
        dateTimeFormat([], { calendar }).resolvedOptions().calendar === 'gregory'
      )
        context.onError('unsupported-operation', `There is no calendar ${showValue(calendar)}`);
      fields.localeMatcher = context.localeMatcher;
      const followsOperand = timeZone === 'input';
      const [fixed, fixedZone] = printerIn(context, fields, followsOperand ? undefined : timeZone);
      function printer(
        { zone = 'UTC', adapt }: DateOperand,
        current: FunctionContext,
      ): DatePrinter {
        if (followsOperand && zone) return printerIn(current, adapt?.(fields) ?? fields, zone)[0];
        return adapt ? datePrinter(context.locales, adapt(fields), fixedZone) : fixed;
      }
      return { followsOperand, printer, timeZone: fixedZone === timeZone && timeZone };
    },
    resolve(date, { followsOperand }, context) {
      if (followsOperand && date.zone === null)
        context.onError('bad-operand', `${context.source} has no zone for timeZone=input`);
      return date;
    },
    // A date with no zone takes that of the option timeZone, so a later function can convert it.
    passOn: (date, { timeZone: zone }) =>
      zone && date.zone === null && !date.isPartial
        ? Object.assign(new Date(timeOfReading(date.getTime(), zone)), date, { zone })
        : date,
    format: (date, { printer }, context) =>
      printer(date, context).format(date.getTime(), date.zone === null),
    formatToParts: (date, { printer }, context) =>
      printer(date, context).formatToParts(date.getTime(), date.zone === null),
  });
}
