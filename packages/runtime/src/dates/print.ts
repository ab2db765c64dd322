import { partsOf } from '../intl-parts.js';
import { intlKey, memoize } from '../memoize.js';
import { fromFields } from './fast-format.js';

type Fields = Intl.DateTimeFormatOptions;
type Locales = readonly string[];

const MINUTE = 60_000;
const DAY = 86_400_000;

/** Prints times in one zone. `isFloating` says that `time` is a wall-clock reading, as if in UTC. */
export interface DatePrinter {
  format(time: number, isFloating: boolean): string;
  formatToParts(time: number, isFloating: boolean): Intl.DateTimeFormatPart[];
}

// A language that the host lacks gets English, not the host's language.
export const dateTimeFormat = /* @__PURE__ */ memoize(
  (locales: Locales, fields: Fields) => new Intl.DateTimeFormat([...locales, 'en'], fields),
);

/** The minutes of the `+hh:mm` in a text, or nothing. */
export function offsetMinutes(text = ''): number | undefined {
  const [, sign, hours, minutes] = /([+-])(\d\d):(\d\d)/.exec(text) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : undefined;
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

/** The name that a zone has when its clocks show `reading`; in an overlap, the earlier one. */
function nameAtReading(
  locales: Locales,
  zone: string | undefined,
  style: Fields['timeZoneName'],
  reading: number,
): string {
  const guess = (near: number): number =>
    reading - (offsetMinutes(zoneName([], zone, 'longOffset', near)) ?? 0) * MINUTE;
  return zoneName(locales, zone, style, guess(guess(reading - DAY)));
}

/** Writes an offset into the locale's name for another that has the same sign. */
function nameOfOffset(locales: Locales, offset: string, style: Fields['timeZoneName']): string {
  const digits = offset.replace(style === 'long' ? /\D/g : /^.0|\D/g, '');
  const glyphs = [...digits].map((digit) => Number(digit).toLocaleString([...locales, 'en']));
  const model = offset[0] === '+' ? 'Asia/Kolkata' : 'Pacific/Marquesas';
  return zoneName(locales, model, digits[3] ? 'longOffset' : 'shortOffset', 0).replace(
    /\p{Nd}/gu,
    () => glyphs.shift()!,
  );
}

/** Throws a RangeError for an unknown zone. With no zone, it prints in the host's. */
export const datePrinter = /* @__PURE__ */ memoize(
  (locales: Locales, fields: Fields, zone: string | undefined): DatePrinter => {
    // Older engines reject offsets, so all print them as they print a floating time: as a reading in UTC.
    const minutes = /^[+-]\d\d:\d\d$/.test(zone!) ? offsetMinutes(zone)! : undefined;
    const isWholeHours = minutes! % 60 === 0 && minutes! >= -720 && minutes! <= 840;
    const timeZone = isWholeHours ? `Etc/GMT${minutes! > 0 ? '' : '+'}${-minutes! / 60}` : zone;
    const shift = isWholeHours || !minutes ? 0 : minutes * MINUTE;
    const inZone = dateTimeFormat(locales, { ...fields, timeZone: shift ? 'UTC' : timeZone });
    const style = fields.timeZoneName;
    let inUtc: Intl.DateTimeFormat | undefined;

    const formatter = (isFloating: boolean): Intl.DateTimeFormat =>
      isFloating ? (inUtc ??= dateTimeFormat(locales, { ...fields, timeZone: 'UTC' })) : inZone;

    function formatToParts(time: number, isFloating: boolean): Intl.DateTimeFormatPart[] {
      const parts = partsOf(formatter(isFloating), isFloating ? time : time + shift);
      const name = parts.find(({ type }) => type === 'timeZoneName');
      if (name && shift) name.value = nameOfOffset(locales, zone!, style);
      else if (name && isFloating) name.value = nameAtReading(locales, timeZone, style, time);
      return parts;
    }

    const resolved = inZone.resolvedOptions();
    const fast =
      !resolved.hour &&
      !style &&
      resolved.calendar === 'gregory' &&
      fromFields((time) => formatToParts(time, true));
    const isUtc = resolved.timeZone === 'UTC';

    function format(time: number, isFloating: boolean): string {
      if (style && (shift || isFloating))
        return formatToParts(time, isFloating)
          .map(({ value }) => value)
          .join('');
      const shown = isFloating ? time : time + shift;
      // In a named zone, only Intl knows what day it is.
      const isKnown = isFloating || isUtc || !zone;
      return (
        (fast && isKnown && fast(shown, !isFloating && !isUtc)) ||
        formatter(isFloating).format(shown)
      );
    }

    return { format, formatToParts };
  },
  intlKey,
);
