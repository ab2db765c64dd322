import { report, type Call, type Formatter, type Result } from '../call.js';
import { intl, localized } from '../intl.js';
import { isDate, unwrap } from '../values.js';

type Fields = Intl.DateTimeFormatOptions;

/** A floating time is a wall-clock reading that belongs to no zone, held as if it were in UTC. */
export function printDate(
  call: Call,
  fields: Fields,
  time: number,
  isFloating?: boolean,
): Result | undefined {
  // The first and last day that a Date can hold are left out, since an offset could leave the range.
  if (!(Math.abs(time) <= 8.64e15 - 864e5)) return undefined;
  // A formatter keeps the host's zone, which may change, so that is part of its key in the cache.
  const printerIn = (timeZone?: string) =>
    intl('DateTimeFormat', call.scope.locale, {
      ...fields,
      timeZone,
      key: new Date(time).getTimezoneOffset(),
    });
  const zone = fields.timeZone ?? call.options.timeZone;
  // Older engines reject an offset as a zone, so the time is moved and printed in UTC.
  const isOffset = /^[+-]\d\d:\d\d$/.test(zone!);
  let printer;
  try {
    printer = printerIn(isOffset ? 'UTC' : zone);
  } catch (cause) {
    report(call, 'bad-option', cause);
    printer = printerIn();
  }
  if (isFloating) printer = printerIn('UTC');
  else if (isOffset) time -= Date.parse(`1970-01-01T00:00${zone}`);
  return localized(call.scope, time, printer);
}

const ISO_8601 =
  /^((?!0000)\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d{1,9})?)?)(?:(Z)|([+-]\d\d)(?::?(\d\d))?)?)?$/;

/** `:date`, `:time` and `:datetime`. The settings are the options of `Intl.DateTimeFormat`. */
export const date: Formatter = (_scope, fields: Fields) => (operand, call) => {
  const value = unwrap(operand);
  if (isDate(value)) return printDate(call, fields, value.getTime());
  if (typeof value === 'number') return printDate(call, fields, new Date(value).getTime());
  const [, day, clock = '00:00', utc, hours, minutes = '00'] =
    (typeof value === 'string' && ISO_8601.exec(value)) || [];
  // Date takes 30 February for a day in March.
  return (
    new Date(day!).toJSON()?.startsWith(day!) &&
    printDate(
      call,
      fields,
      Date.parse(`${day}T${clock}${hours ? `${hours}:${minutes}` : 'Z'}`),
      !utc && !hours,
    )
  );
};
