// Intl.DurationFormat is missing from many engines, so the text is put together as ECMA-402 does
// it, from units and a list. It is then the same on a server and in a browser.
import { dateTimeFormat } from '@mf2kit/runtime/dates';
import { memoize } from '@mf2kit/runtime/internal';
import type { Temporal } from 'temporal-polyfill';
import { amountOf, UNITS, unitsOf, type Unit } from './read-duration.js';

type Locales = readonly string[];

export interface DurationPart {
  type: string;
  value: string;
  unit?: Unit;
}

const numberFormat = /* @__PURE__ */ memoize(
  (locales: Locales, options: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat([...locales, 'en'], options),
);

const listFormat = /* @__PURE__ */ memoize(
  (locales: Locales, style: Intl.ListFormatStyle) =>
    new Intl.ListFormat([...locales, 'en'], { type: 'unit', style }),
);

/** A colon, or the full stop of Finnish and a few others. */
const clockSeparator = /* @__PURE__ */ memoize((locales: Locales) =>
  /\p{Nd}\.\p{Nd}/u.test(dateTimeFormat(locales, { timeStyle: 'medium' }).format(0)) ? '.' : ':',
);

/** @param zeroUnit The unit in which to show a duration of no length. */
export function durationParts(
  duration: Temporal.Duration,
  locales: Locales,
  style: Intl.ListFormatStyle | 'digital',
  zeroUnit: Unit,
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
    const separator = { type: 'literal', value: clockSeparator(locales) };
    const padded = { useGrouping: false, minimumIntegerDigits: 2, maximumFractionDigits: 9 };
    items.push([
      ...numberParts('hour', `${sizeOf(duration, 'hour')}`, { useGrouping: false }),
      separator,
      ...numberParts('minute', `${sizeOf(duration, 'minute')}`, padded),
      { ...separator },
      ...numberParts('second', secondsOf(duration), padded),
    ]);
  }

  return listFormat(locales, width)
    .formatToParts(items.map((parts) => parts.map(({ value }) => value).join('')))
    .flatMap((part) => (part.type === 'element' ? items.shift()! : part));
}

const sizeOf = (duration: Temporal.Duration, unit: Unit): bigint =>
  BigInt(Math.abs(amountOf(duration, unit)));

/** The seconds and all smaller units, as one exact decimal. */
const secondsOf = (duration: Temporal.Duration): string =>
  `${UNITS.slice(6).reduce((total, unit) => total * 1000n + sizeOf(duration, unit), 0n)}e-9`;
