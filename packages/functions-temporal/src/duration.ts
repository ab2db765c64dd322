import {
  defineFunction,
  MessageFunctionError,
  type DefinedFunction,
  type FunctionContext,
  type OptionsOf,
  type ValueType,
} from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import type { Temporal } from 'temporal-polyfill';
import { operandOf } from './operand.js';
import { durationParts, type DurationPart } from './print-duration.js';
import type { TemporalDate } from './read-date.js';
import { readDuration, UNITS, type Unit } from './read-duration.js';
import { inZone, zoneFor } from './zoned.js';

const operand: ValueType<Temporal.Duration | number> = {
  name: 'duration | number',
  expected: 'a Temporal.Duration, an ISO 8601 duration, an object such as { hours: 2 } or a number',
  read: (value) => readDuration(value) ?? types.number.read(value),
};

const options = {
  style: ['short', 'long', 'narrow', 'digital'],
  unit: UNITS,
  largestUnit: UNITS,
  smallestUnit: UNITS,
  roundingMode: [
    'ceil',
    'floor',
    'expand',
    'trunc',
    'halfCeil',
    'halfFloor',
    'halfExpand',
    'halfTrunc',
    'halfEven',
  ],
  relativeTo: /* @__PURE__ */ operandOf('datetime'),
} as const;

type Options = OptionsOf<typeof options>;

/** How many of the next smaller unit each one has. A month has no fixed number of weeks. */
const STEPS = [12, 0, 7, 24, 60, 60, 1000, 1000, 1000];

/** Temporal takes only integers, so a fraction goes to the smaller units: 1.5 hours has 30 minutes. */
function fromNumber(amount: number, unit: Unit | undefined, source: string): Temporal.Duration {
  if (!unit) {
    throw new MessageFunctionError('bad-operand', `${source} is a number without a unit`, {
      suggestion: 'add an option such as unit=second',
    });
  }
  const fields: Record<string, number> = {};
  let rest = Math.abs(amount);
  // A double has about 15 good digits, and the noise after them must not become nanoseconds.
  let noise = rest * 1e-15;
  for (let index = UNITS.indexOf(unit); ; index++) {
    const nearest = Math.round(rest);
    const isLast = Math.abs(rest - nearest) <= noise || index === STEPS.length;
    const whole = isLast ? nearest : Math.floor(rest);
    fields[`${UNITS[index]}s`] = Math.sign(amount) * whole;
    if (isLast || !STEPS[index]) {
      const duration = isLast && readDuration(fields);
      if (duration) return duration;
      throw new MessageFunctionError('bad-operand', `${amount} ${unit}s is not a duration`);
    }
    rest = (rest - whole) * STEPS[index]!;
    noise *= STEPS[index]!;
  }
}

/** The day from which weeks, months and years, and days of 23 or 25 hours, are counted. */
function startOf(date: TemporalDate, context: FunctionContext): Temporal.ZonedDateTime {
  if (date.zone === null) return inZone(date, 'UTC');
  return inZone(date, date.zone ?? zoneFor(context));
}

function rounded(
  duration: Temporal.Duration,
  { largestUnit, smallestUnit, roundingMode, relativeTo: date }: Options,
  context: FunctionContext,
): Temporal.Duration {
  if (!largestUnit && !smallestUnit) return duration;
  const relativeTo = date && startOf(date, context);
  try {
    return duration.round({
      largestUnit: largestUnit ?? 'auto',
      smallestUnit,
      roundingMode,
      relativeTo,
    });
  } catch (cause) {
    const isReversed = smallestUnit && UNITS.indexOf(largestUnit!) > UNITS.indexOf(smallestUnit);
    const reason = isReversed
      ? `largestUnit=${largestUnit} is smaller than smallestUnit=${smallestUnit}`
      : `${context.source} cannot be rounded to these units`;
    const suggestion =
      isReversed || date ? undefined : 'for weeks, months and years, give a date as relativeTo';
    context.onError(new MessageFunctionError('bad-option', reason, { cause, suggestion }));
    return duration;
  }
}

const partsOf = (
  value: Temporal.Duration,
  { style = 'short', largestUnit, smallestUnit, unit }: Options,
  { locales }: FunctionContext,
): DurationPart[] =>
  durationParts(value, locales, { style, largestUnit, zeroUnit: smallestUnit ?? unit ?? 'second' });

/** `:temporal:duration`: "1 hr, 30 min" or "1:30:00". */
export const duration: DefinedFunction = /* @__PURE__ */ defineFunction({
  operand,
  options,
  inherits: { style: options.style },
  result: 'duration',
  type: 'duration',
  localized: true,
  resolve: (value, given, context) =>
    rounded(
      typeof value === 'number' ? fromNumber(value, given.unit, context.source) : value,
      given,
      context,
    ),
  format: (value, given, context) =>
    partsOf(value, given, context)
      .map((part) => part.value)
      .join(''),
  formatToParts: partsOf,
});
