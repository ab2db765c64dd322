import { report, type Call, type Formatter, type Result } from '../call.js';
import { intl, localized } from '../intl.js';
import { isDate, unwrap } from '../values.js';

type Fields = Intl.DateTimeFormatOptions;

/** Prints a time in a zone, by default that of the call. An unknown zone is reported, and the host's is used. */
export function printDate(
  call: Call,
  fields: Fields,
  moment: Date,
  zone = call.options.timeZone,
): Result | undefined {
  let time = moment.getTime();
  // The first and last day that a Date can hold are left out, since an offset could leave the range.
  if (!(Math.abs(time) <= 8.64e15 - 864e5)) return undefined;
  // A formatter keeps the host's zone, which may change. So a local time is part of its key in the cache.
  const print = (timeZone?: string) =>
    localized(
      call.scope,
      time,
      intl('DateTimeFormat', call.scope.locale, { key: +new Date(0, 0), ...fields, timeZone }),
    );
  // Older engines reject an offset as a zone, so the time is moved and printed in UTC.
  if (/^[+-]\d\d:\d\d$/.test(zone!)) {
    time -= Date.parse(`1970T00:00${zone}`);
    zone = 'UTC';
  }
  try {
    return print(zone);
  } catch (cause) {
    report(call, 'bad-option', cause);
    return print();
  }
}

const ISO_8601 =
  /^((?!0000)\d{4}-\d\d-\d\d)(?:[T ]((?!24)\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

/** `:date`, `:time` and `:datetime`. The settings are the options of `Intl.DateTimeFormat`. */
export const date: Formatter = (_scope, fields: Fields) => (operand, call) => {
  const value = unwrap(operand);
  const print = (time: Date, zone = fields.timeZone) => printDate(call, fields, time, zone);
  if (isDate(value)) return print(value);
  if (typeof value === 'number') return print(new Date(value));
  const [, day, clock = '00:00', offset, hours = '+00', minutes = '00'] =
    (typeof value === 'string' && ISO_8601.exec(value)) || [];
  const time = new Date(`${day}T${clock}${hours}:${minutes}`);
  // Date takes 30 February for a day in March.
  const result = new Date(day!).toJSON()?.startsWith(day!) && print(time);
  // A time with no offset is a reading of the clock, the same in any zone. An unknown zone is still reported.
  return offset ? result : result && print(time, 'UTC');
};
