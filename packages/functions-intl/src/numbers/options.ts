import type { OptionSpec, ValueType } from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';

export type Specs = Record<string, OptionSpec>;

export const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

export const pluralKeys: ValueType = {
  name: 'plural',
  expected: 'a number or a plural category',
  values: CATEGORIES,
  // A key is matched as written, so no number is too large for one.
  read: (key) =>
    CATEGORIES.includes(key as string) ||
    /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(key as string)
      ? key
      : undefined,
};

/** The options of `:number`, from which the other functions choose theirs. */
export const numberOptions: Specs = {
  select: /* @__PURE__ */ types.literal(/* @__PURE__ */ types.oneOf('plural', 'ordinal', 'exact')),
  signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
  useGrouping: ['auto', 'always', 'never', 'min2'],
  minimumIntegerDigits: /* @__PURE__ */ types.digitSize(1, 21),
  minimumFractionDigits: /* @__PURE__ */ types.digitSize(0, 20),
  maximumFractionDigits: /* @__PURE__ */ types.digitSize(0, 20),
  minimumSignificantDigits: /* @__PURE__ */ types.digitSize(1, 21),
  maximumSignificantDigits: /* @__PURE__ */ types.digitSize(1, 21),
  trailingZeroDisplay: ['auto', 'stripIfInteger'],
  roundingPriority: ['auto', 'morePrecision', 'lessPrecision'],
  roundingIncrement: [
    '1',
    '2',
    '5',
    '10',
    '20',
    '25',
    '50',
    '100',
    '200',
    '250',
    '500',
    '1000',
    '2000',
    '2500',
    '5000',
  ],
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
  'intl:compact': ['short', 'long'],
};

/** The options of `:number` whose names do not match. */
export const numberOptionsBut = (names: RegExp): Specs =>
  Object.fromEntries(Object.entries(numberOptions).filter(([name]) => !names.test(name)));

/**
 * What a function inherits: `used`, and the options of `:currency` and `:unit`, which it hands on
 * to a later function. The function that set those has checked them.
 */
export const inheriting = (used: Specs): Specs => ({
  currency: types.unknown,
  currencySign: types.unknown,
  currencyDisplay: types.unknown,
  fractionDigits: types.unknown,
  unit: types.unknown,
  unitDisplay: types.unknown,
  usage: types.unknown,
  ...used,
});
