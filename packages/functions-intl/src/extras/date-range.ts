import { MessageFunctionError, type FunctionContext } from '@mf2kit/runtime';
import {
  datePrinter,
  dateTimeFormat,
  offsetMinutes,
  toFields,
  type DateOptions,
} from '@mf2kit/runtime/dates';
import { show } from '@mf2kit/runtime/internal';
import type { DateTime } from '@mf2kit/runtime/types';
import { date } from '../index.js';

export interface DateRangePrinter {
  /** Throws or reports what is wrong with the pair. */
  check(start: DateTime, end: DateTime, context: FunctionContext): void;
  format(start: DateTime, end: DateTime): string;
  formatToParts(start: DateTime, end: DateTime): Intl.DateTimeFormatPart[];
}

/** A range shows dates, unless it has only the options of `:time`. */
function fieldsOf(options: DateOptions): Intl.DateTimeFormatOptions {
  if (!options.precision && !options.timeZoneStyle) return toFields('date', options);
  return toFields(options.fields || options.length ? 'datetime' : 'time', options);
}

function isZone(zone: string | undefined, context: FunctionContext): boolean {
  try {
    return !!datePrinter([], {}, zone);
  } catch (cause) {
    context.onError(
      new MessageFunctionError('bad-option', `There is no time zone ${show(zone)}`, { cause }),
    );
    return false;
  }
}

export function prepareDateRange(options: DateOptions, context: FunctionContext): DateRangePrinter {
  const { locales, localeMatcher } = context;
  const fields = { ...fieldsOf(options), localeMatcher };
  // For its report of a calendar that the host lacks.
  if (options.calendar) date(context, { calendar: options.calendar, timeZone: 'UTC' }, 0);
  const followsOperand = options.timeZone === 'input';
  const fixedZone = [followsOperand ? undefined : options.timeZone, context.timeZone].find(
    (zone) => zone && isZone(zone, context),
  );

  function formatToParts(start: DateTime, end: DateTime): Intl.DateTimeFormatPart[] {
    const isFloating = start.zone === null;
    const zone = followsOperand && !isFloating ? (start.zone ?? 'UTC') : fixedZone;
    const single = datePrinter(locales, fields, zone);
    // As for a single date, a reading and a moment at an offset are printed as if in UTC.
    const minutes = isFloating ? 0 : offsetMinutes(zone);
    const shift = (minutes ?? 0) * 60_000;
    const timeZone = minutes === undefined ? zone : 'UTC';
    const parts = dateTimeFormat(locales, { ...fields, timeZone }).formatRangeToParts(
      start.getTime() + shift,
      end.getTime() + shift,
    );
    if (minutes === undefined) return parts;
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
