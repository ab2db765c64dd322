import type { ValueType } from './contract.js';
import { isDate, temporalClassOf } from './values.js';

/** A moment, or a wall-clock reading that belongs to no zone. */
export interface DateTime extends Date {
  /**
   * An offset such as `+05:30`, or an IANA name. `null` marks a reading, which is held as if it
   * were in UTC. A plain `Date` has no `zone`, and counts as a moment in UTC.
   */
  readonly zone?: string | null;
}

/** A day; then maybe a time; then maybe an offset, and the zone of RFC 9557. */
const ISO_8601 =
  /^(?!0000|\d+$)(\d{4})-?(\d\d)-?(\d\d)(?:[T ]([01]\d|2[0-3])(?::?(\d\d)(?::?(\d\d)(?:[.,](\d{1,9}))?)?)?(?:(Z(?![:\d])|[+-]\d\d)(?::?(\d\d))?(?:\[([\w/+:-]+)])?)?)?$/i;

/** A `Date`, a timestamp in milliseconds, an ISO 8601 string, or a Temporal value with a whole date. */
export const datetime: ValueType<DateTime> = {
  name: 'datetime',
  expected: 'a Date or an ISO 8601 date that exists',
  read(value) {
    const date = isDate(value)
      ? value
      : typeof value === 'number'
        ? new Date(value)
        : typeof value === 'string'
          ? parse(value)
          : // The day is the same in every calendar. In others, a month is written as a day.
            /Inst|Date/.test(temporalClassOf(value)!) && parse(`${value}`.replace(/\[u-ca.*/, ''));
    // The first and last day that a Date can hold are left out, since an offset could leave the range.
    return date && Math.abs(date.getTime()) <= 8.64e15 - 864e5 ? date : undefined;
  },
};

function parse(text: string): DateTime | undefined {
  const [
    ,
    year,
    month,
    dayOfMonth,
    hour = '00',
    minute = '00',
    second = '00',
    fraction = '',
    offsetHours,
    offsetMinutes = '00',
    zoneName,
  ] = ISO_8601.exec(text) ?? [];
  const day = `${year}-${month}-${dayOfMonth}`;
  // Date takes 30 February for a day in March.
  if (!new Date(day).toJSON()?.startsWith(day)) return undefined;
  const offset = offsetHours?.[1] && `${offsetHours}:${offsetMinutes}`;
  // Date knows no leap second.
  const clock = `${hour}:${minute}:${second.replace('60', '59')}.${`${fraction}000`.slice(0, 3)}`;
  return Object.assign(new Date(`${day}T${clock}${offset ?? 'Z'}`), {
    zone: zoneName ?? offset ?? (offsetHours ? 'UTC' : null),
    // Date's own text is in the host's zone, where it may be another day.
    toString: () => text,
  });
}
