import { memoize } from '@mf2kit/runtime';
import { hostClass, intlKey } from '../host.js';
import { fromFields } from './fast-format.js';

type Fields = Intl.DateTimeFormatOptions;
type Locales = readonly string[];

/** Prints times in one zone. `isFloating` says that `time` is a wall-clock reading, as if in UTC. */
export interface DatePrinter {
  format(time: number, isFloating: boolean): string;
  formatToParts(time: number, isFloating: boolean): Intl.DateTimeFormatPart[];
}

/**
 * A language that the host lacks gets English, not the host's language. A formatter keeps the host's
 * zone, which may change, so a winter and a summer date in that zone are part of its key.
 */
export const dateTimeFormat = /* @__PURE__ */ memoize(
  (locales: Locales, fields: Fields) =>
    new (hostClass('DateTimeFormat'))(
      [...locales.map((tag) => tag.replace('ca-iso8601', 'ca-gregory')), 'en'],
      fields,
    ),
  (locales, fields) =>
    intlKey(locales, fields, fields.timeZone ?? `${new Date(0)}${new Date(1.75e12)}`),
);

/** Parts that join to the formatter's string. V8's own have a narrow space where that has a plain one. */
function partsOf(formatter: Intl.DateTimeFormat, time: number): Intl.DateTimeFormatPart[] {
  const text = formatter.format(time);
  const parts = formatter.formatToParts(time);
  let end = 0;
  for (const part of parts) part.value = text.slice(end, (end += part.value.length));
  return parts;
}

/** The milliseconds of the `+hh:mm` or `+hh:mm:ss` in a text, or nothing. */
export function offsetIn(text = ''): number | undefined {
  const [, sign, hours, minutes, seconds = 0] = /([+-])(\d\d):(\d\d):?(\d\d)?/.exec(text) ?? [];
  return sign ? Number(`${sign}1000`) * (+hours! * 3600 + +minutes! * 60 + +seconds) : undefined;
}

/** What the host's clocks show at a time, as if in UTC. */
function hostReading(time: number): number {
  const local = new Date(time);
  const reading = new Date(time);
  reading.setUTCFullYear(local.getFullYear(), local.getMonth(), local.getDate());
  return reading.setUTCHours(local.getHours(), local.getMinutes(), local.getSeconds());
}

function zoneName(
  locales: Locales,
  timeZone: string | undefined,
  style: Fields['timeZoneName'],
  time: number,
): string {
  const parts = dateTimeFormat(locales, { timeZone, timeZoneName: style }).formatToParts(time);
  return parts.find(({ type }) => type === 'timeZoneName')!.value;
}

/** When a zone's clocks show `reading`, if they have the offset that they have at `near`. */
const timeNear = (reading: number, zone: string | undefined, near: number): number =>
  reading - (offsetIn(zone) ?? offsetIn(zoneName([], zone, 'longOffset', near)) ?? 0);

/** In an overlap or a gap, this is the earlier of the two times that `reading` can mean. */
const earlierTime = (reading: number, zone: string | undefined): number =>
  timeNear(reading, zone, timeNear(reading, zone, reading - 24 * 3_600_000));

/** When a zone's clocks show `reading`. As in Temporal, a reading in a gap moves forward. */
export const timeOfReading = (reading: number, zone: string): number =>
  timeNear(reading, zone, earlierTime(reading, zone));

/** Writes an offset into the locale's name for another that has the same sign. */
function nameOfOffset(
  locales: Locales,
  offset: string,
  style: Fields['timeZoneName'],
  hours: number,
): string {
  if (hours % 1 === 0 && hours >= -12 && hours <= 14)
    return zoneName(locales, `Etc/GMT${hours > 0 ? -hours : `+${-hours}`}`, style, 0);
  const digits = offset.replace(style === 'long' ? /\D/g : /^.0|\D/g, '');
  const glyphs = [...digits].map((digit) => Number(digit).toLocaleString([...locales, 'en']));
  const model = offset[0] === '+' ? 'Asia/Kolkata' : 'Pacific/Marquesas';
  return zoneName(locales, model, digits[3] ? 'longOffset' : 'shortOffset', 0).replace(
    /\p{Nd}/gu,
    () => glyphs.shift()!,
  );
}

/** Throws a RangeError for an unknown zone. With no zone, it prints in the one that the host has then. */
export const datePrinter = /* @__PURE__ */ memoize(
  (locales: Locales, fields: Fields, zone: string | undefined): DatePrinter => {
    // Older engines reject offsets, and the host's zone may change. So those are printed as a
    // floating time is: as a reading in UTC.
    const offset = /^[+-]([01]\d|2[0-3]):[0-5]\d$/.test(zone!) ? offsetIn(zone) : undefined;
    const shift = offset ?? 0;
    const isNamed = zone !== undefined && zone !== 'UTC' && offset === undefined;
    const inUtc = dateTimeFormat(locales, { ...fields, timeZone: 'UTC' });
    const inZone = isNamed ? dateTimeFormat(locales, { ...fields, timeZone: zone }) : inUtc;
    const style = fields.timeZoneName;

    const shown = (time: number, isFloating: boolean): number =>
      isFloating ? time : zone ? time + shift : hostReading(time);

    function formatToParts(time: number, isFloating: boolean): Intl.DateTimeFormatPart[] {
      const parts = partsOf(isFloating ? inUtc : inZone, shown(time, isFloating));
      for (const part of parts) {
        if (part.type !== 'timeZoneName') continue;
        part.value =
          offset !== undefined
            ? nameOfOffset(locales, zone!, style, offset / 3_600_000)
            : zoneName(locales, zone, style, isFloating ? earlierTime(time, zone) : time);
      }
      return parts;
    }

    const fast =
      !fields.hour &&
      inUtc.resolvedOptions().calendar === 'gregory' &&
      fromFields((time) => formatToParts(time, true));

    function format(time: number, isFloating: boolean): string {
      if (style)
        return formatToParts(time, isFloating)
          .map((part) => part.value)
          .join('');
      // In a named zone, only Intl knows what day it is.
      if (isNamed && !isFloating) return inZone.format(time);
      return (
        (fast && fast(isFloating ? time : time + shift, !isFloating && !zone)) ||
        inUtc.format(shown(time, isFloating))
      );
    }

    return { format, formatToParts };
  },
  intlKey,
);
