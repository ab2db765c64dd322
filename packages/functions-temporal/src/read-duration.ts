import { Temporal } from 'temporal-polyfill';
import { temporalClassOf } from './read-date.js';

/** Largest first. */
export const UNITS = [
  'year',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
  'nanosecond',
] as const;

export type Unit = (typeof UNITS)[number];

export const amountOf = (duration: Temporal.Duration, unit: Unit): number => duration[`${unit}s`];

/** The units in which a duration is not zero, largest first. */
export const unitsOf = (duration: Temporal.Duration): Unit[] =>
  UNITS.filter((unit) => amountOf(duration, unit));

/** A `Temporal.Duration` of any copy, an ISO 8601 duration, or an object such as `{ hours: 2 }`. */
export function readDuration(value: unknown): Temporal.Duration | undefined {
  const isCandidate =
    value && typeof value === 'object'
      ? (temporalClassOf(value) ?? 'Duration') === 'Duration' &&
        UNITS.some((unit) => `${unit}s` in value)
      : typeof value === 'string' && /^[+-]?P.{1,200}$/i.test(value);
  try {
    return isCandidate ? Temporal.Duration.from(value as string) : undefined;
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return undefined;
    throw error;
  }
}
