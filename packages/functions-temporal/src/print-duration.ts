// Intl.DurationFormat is missing from many engines, so the text is put together as ECMA-402 does
// it, from units and a list. It is then the same on a server and in a browser.
import { memoize } from '@mf2kit/runtime';
import type { Temporal } from 'temporal-polyfill';
import { dateTimeFormat, listFormat, numberFormat } from './host.js';
import { amountOf, UNITS, unitsOf, type Unit } from './read-duration.js';

type Locales = readonly string[];

export interface DurationPart {
  type: string;
  value: string;
  unit?: Unit;
}

const MINUTE = 60_000_000_000n;

/** A colon, or the full stop of Finnish and a few others. */
const clockSeparator = /* @__PURE__ */ memoize((locales: Locales) =>
  /\p{Nd}\.\p{Nd}/u.test(dateTimeFormat(locales, { timeStyle: 'medium' }).format(0)) ? '.' : ':',
);

interface Layout {
  style: Intl.ListFormatStyle | 'digital';
  largestUnit: Unit | undefined;
  /** The unit in which to show a duration of no length. */
  zeroUnit: Unit;
}

export function durationParts(
  duration: Temporal.Duration,
  locales: Locales,
  { style, largestUnit, zeroUnit }: Layout,
): DurationPart[] {
  const isDigital = style === 'digital';
  const width = isDigital ? 'short' : style;
  // Only the first number carries the sign, even if it is zero: -0:30:00.
  let isSignDue = duration.sign < 0;

  function numberParts(unit: Unit, digits: string, options: Intl.NumberFormatOptions) {
    const signed = `${isSignDue ? '-' : ''}${digits}` as `${number}`;
    isSignDue = false;
    return numberFormat(locales, options)
      .formatToParts(signed)
      .map((part): DurationPart => ({ ...part, unit }));
  }

  const named = unitsOf(duration).filter((unit) => !isDigital || UNITS.indexOf(unit) < 4);
  if (!named.length && !isDigital) named.push(zeroUnit);
  const items = named.map((unit) =>
    numberParts(unit, `${sizeOf(duration, unit)}`, { style: 'unit', unit, unitDisplay: width }),
  );
  if (isDigital) {
    const fields = clockFields(duration, largestUnit !== 'minute');
    items.push(
      fields.flatMap(([unit, digits], index) => [
        ...(index ? [{ type: 'literal', value: clockSeparator(locales) }] : []),
        ...numberParts(unit, digits, {
          useGrouping: false,
          minimumIntegerDigits: index ? 2 : 1,
          maximumFractionDigits: 9,
        }),
      ]),
    );
  }

  return listFormat(locales, { type: 'unit', style: width })
    .formatToParts(items.map((parts) => parts.map(({ value }) => value).join('')))
    .flatMap((part) => (part.type === 'element' ? items.shift()! : part));
}

const sizeOf = (duration: Temporal.Duration, unit: Unit): bigint =>
  BigInt(Math.abs(amountOf(duration, unit)));

/** A clock never shows 90 seconds, so the units below a day are added up and balanced. */
function clockFields(duration: Temporal.Duration, hasHours: boolean): [Unit, string][] {
  const nanoseconds = UNITS.slice(4).reduce(
    (total, unit, index) => total * (index < 3 ? 60n : 1000n) + sizeOf(duration, unit),
    0n,
  );
  const minutes = nanoseconds / MINUTE;
  const seconds: [Unit, string] = ['second', `${Number(nanoseconds % MINUTE) / 1e9}`];
  return hasHours
    ? [['hour', `${minutes / 60n}`], ['minute', `${minutes % 60n}`], seconds]
    : [['minute', `${minutes}`], seconds];
}
