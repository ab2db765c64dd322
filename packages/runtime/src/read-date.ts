import type { ValueType } from './contract.js';
import { isDate } from './values.js';

/** A moment, or a wall-clock reading that belongs to no zone. */
export interface DateTime extends Date {
  /**
   * An offset such as `+05:30`, or an IANA name. `null` marks a reading, which is held as if it
   * were in UTC. A plain `Date` has no `zone`, and counts as a moment in UTC.
   */
  readonly zone?: string | null;
}

/** A `Date`, a timestamp in milliseconds, or an ISO 8601 date with an optional time and offset. */
export const datetime: ValueType<DateTime> = {
  name: 'datetime',
  expected: 'a Date or an ISO 8601 date that exists',
  read(value) {
    const date =
      typeof value === 'string'
        ? parse(value)
        : typeof value === 'number'
          ? new Date(value)
          : value;
    // The first and last day that a Date can hold are left out, since an offset could leave the range.
    return isDate(date) && Math.abs(date.getTime()) <= 8.64e15 - 864e5 ? date : undefined;
  },
};

function parse(text: string): DateTime | undefined {
  const iso8601 =
    /^((?!0000)\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d{1,9})?)?)(?:(Z)|([+-]\d\d)(?::?(\d\d))?)?)?$/i;
  const [, day, clock = '00:00', utc, hours, minutes = '00'] = iso8601.exec(text) ?? [];
  // Date takes 30 February for a day in March.
  if (!day || !new Date(day).toJSON()?.startsWith(day)) return undefined;
  const offset = hours && `${hours}:${minutes}`;
  return Object.assign(new Date(`${day}T${clock}${offset ?? 'Z'}`), {
    zone: utc ? 'UTC' : (offset ?? null),
    // Date's own text is in the host's zone, where it may be another day.
    toString: () => text,
  });
}
