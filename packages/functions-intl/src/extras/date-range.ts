import { MessageFunctionError, type FunctionContext } from '@mf2kit/runtime';
import type * as types from '@mf2kit/runtime/types';
import { printerIn } from '../dates/define.js';
import { intlDateOptions, type DateOptions } from '../dates/options.js';
import { datePrinter, dateTimeFormat, offsetIn } from '../dates/print.js';
import { date } from '../index.js';

export interface DateRangePrinter {
  /** Throws or reports what is wrong with the pair. */
  check(start: types.DateTime, end: types.DateTime, context: FunctionContext): void;
  format(start: types.DateTime, end: types.DateTime): string;
  formatToParts(start: types.DateTime, end: types.DateTime): Intl.DateTimeFormatPart[];
}

/** A range shows dates, unless it has only the options of `:time`. */
function fieldsOf(options: DateOptions): Intl.DateTimeFormatOptions {
  if (!options.precision && !options.timeZoneStyle) return intlDateOptions('date', options);
  return intlDateOptions(
    options.fields || options['intl:fields'] || options.length ? 'datetime' : 'time',
    options,
  );
}

export function prepareDateRange(options: DateOptions, context: FunctionContext): DateRangePrinter {
  const { locales, localeMatcher } = context;
  const fields = { ...fieldsOf(options), localeMatcher };
  // This call only reports a calendar that the host lacks.
  if (options.calendar) date(context, { calendar: options.calendar, timeZone: 'UTC' }, 0);
  const followsOperand = options.timeZone === 'input';
  const askedZone = (followsOperand ? undefined : options.timeZone) ?? context.timeZone;
  const fixedZone = askedZone && printerIn(context, fields, askedZone)[1];

  function formatToParts(start: types.DateTime, end: types.DateTime): Intl.DateTimeFormatPart[] {
    const isFloating = start.zone === null;
    const zone = followsOperand && !isFloating ? (start.zone ?? 'UTC') : fixedZone;
    const single = datePrinter(locales, fields, zone);
    // As for a single date, a time with no zone or with an offset is printed as if in UTC.
    const offset = isFloating ? 0 : offsetIn(zone);
    const shift = offset ?? 0;
    const timeZone = offset === undefined ? zone : 'UTC';
    const parts = dateTimeFormat(locales, { ...fields, timeZone }).formatRangeToParts(
      start.getTime() + shift,
      end.getTime() + shift,
    );
    // Older engines have a narrow space in a range where a single date has a plain one.
    for (const part of parts) part.value = part.value.replace(/\u202f/g, ' ');
    if (offset === undefined) return parts;
    return parts.map((part) => {
      if (part.type !== 'timeZoneName') return part;
      const time = (part.source === 'endRange' ? end : start).getTime();
      const named = single.formatToParts(time, isFloating).find(({ type }) => type === part.type);
      return { ...part, ...named };
    });
  }

  return {
    check(start, end, { source, onError }) {
      if ((start.zone === null) !== (end.zone === null)) {
        throw new MessageFunctionError('bad-operand', `Only one end of ${source} has a zone`, {
          suggestion: 'give both ends an offset, or neither',
        });
      }
      if (followsOperand && start.zone === null)
        onError('bad-operand', `${source} has no zone for timeZone=input`);
    },
    formatToParts,
    format: (start, end) => formatToParts(start, end).reduce((text, part) => text + part.value, ''),
  };
}
