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
import {
  distanceIn,
  naturalDistance,
  RELATIVE_UNITS,
  type Distance,
  type RelativeUnit,
} from './distance.js';
import { relativeFormat } from './host.js';
import { operandOf } from './operand.js';
import type { TemporalDate } from './read-date.js';
import { amountOf, readDuration, unitsOf } from './read-duration.js';
import { inZone, zoneFor } from './zoned.js';

type Target = TemporalDate | Temporal.Duration;

const dateTime = /* @__PURE__ */ operandOf('datetime');

/** Here a date string without a time means a whole day, as a `PlainDate` does, not its midnight. */
const moment: ValueType<TemporalDate> = {
  name: 'datetime',
  expected: 'a date that exists',
  read(value) {
    const date = dateTime.read(value);
    const isDay = typeof value === 'string' && /^[\d+-]+(\[u-ca=.*)?$/.test(value);
    return date && isDay ? Object.assign(date, { kind: 'PlainDate' } as const) : date;
  },
};

const operand: ValueType<Target> = {
  name: 'datetime | duration',
  expected: 'a date that exists, or a duration',
  read: (value) => readDuration(value) ?? moment.read(value),
};

const options = {
  now: moment,
  unit: RELATIVE_UNITS,
  numeric: ['auto', 'always'],
  style: ['long', 'short', 'narrow'],
  timeZone: /* @__PURE__ */ types.matching(/^[\w.+:/-]+$/, 'a time zone'),
} as const;

type Options = OptionsOf<typeof options>;

const isDate = (target: Target): target is TemporalDate => 'getTime' in target;

const isWholeDay = (date: TemporalDate | undefined): boolean => date?.kind === 'PlainDate';

function zoneOf(target: Target, { timeZone }: Options, context: FunctionContext): string {
  let asked = timeZone;
  if (timeZone === 'input') {
    const { zone = 'UTC' } = isDate(target) ? target : { zone: null };
    if (!zone) context.onError('bad-operand', `${context.source} has no zone for timeZone=input`);
    asked = zone ?? undefined;
  }
  return zoneFor(context, asked);
}

/** A duration of one unit is shown in that unit: `{ months: 1 }` is next month on the 31st too. */
function distanceAsGiven(duration: Temporal.Duration, wanted?: RelativeUnit): Distance | undefined {
  const [unit = wanted ?? 'second', another] = unitsOf(duration);
  if (another || unit === 'quarter' || unit !== (wanted ?? unit) || /.second/.test(unit)) return;
  return { amount: amountOf(duration, unit), unit: unit as RelativeUnit, fitsWords: true };
}

function measure(target: Target, given: Options, context: FunctionContext): Distance {
  const date = isDate(target) ? target : undefined;
  const asGiven = !date && distanceAsGiven(target as Temporal.Duration, given.unit);
  if (asGiven) return asGiven;
  const zone = zoneOf(target, given, context);
  try {
    const now = inZone(given.now ?? new Date(), zone);
    const end = date ? inZone(date, zone) : now.add(target as Temporal.Duration);
    const span = { now, target: end, locale: context.locales[0]! };
    return given.unit
      ? distanceIn(given.unit, span)
      : naturalDistance(span, !isWholeDay(date) && !isWholeDay(given.now));
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new MessageFunctionError('bad-operand', `${context.source} is too far away`, { cause });
  }
}

/** The clock is read once, so that the variant and its text agree. Later functions get the operand. */
const distances = /* @__PURE__ */ new WeakMap<Target, Distance>();

function formatterFor(target: Target, { style, numeric }: Options, { locales }: FunctionContext) {
  const { amount, unit, fitsWords } = distances.get(target)!;
  const settings = { style, numeric: fitsWords ? (numeric ?? 'auto') : 'always' } as const;
  return [relativeFormat(locales, settings), amount, unit] as const;
}

/** `:temporal:relative`: "in 3 days", "yesterday". */
export const relative: DefinedFunction = /* @__PURE__ */ defineFunction({
  operand,
  options,
  inherits: options,
  keys: ['past', 'present', 'future'],
  type: 'relative',
  localized: true,
  resolve(target, given, context) {
    // A copy, since the caller's own date may be measured twice in one message.
    const own = isDate(target) ? Object.assign(new Date(target), target) : target;
    distances.set(own, measure(own, given, context));
    return own;
  },
  format(target, given, context) {
    const [formatter, amount, unit] = formatterFor(target, given, context);
    return formatter.format(amount, unit);
  },
  formatToParts(target, given, context) {
    const [formatter, amount, unit] = formatterFor(target, given, context);
    return formatter.formatToParts(amount, unit);
  },
  select(target) {
    const { amount } = distances.get(target)!;
    return amount < 0 ? 'past' : amount > 0 ? 'future' : 'present';
  },
});
