import type { OptionSpec, ValueType } from '@mf2kit/runtime';
import { ROUNDING_MODES } from '@mf2kit/runtime/internal';
import { decimal, digitSize, literal, oneOf } from '@mf2kit/runtime/types';

export type Specs = Record<string, OptionSpec>;

export const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

export const pluralKeys: ValueType = {
  name: 'plural',
  expected: 'a number or a plural category',
  values: CATEGORIES,
  read: (key) => (CATEGORIES.includes(key as string) ? key : decimal.read(key)),
};

/** The options of `:number`, from which the other functions choose theirs. */
export const numberOptions: Specs = {
  select: /* @__PURE__ */ literal(/* @__PURE__ */ oneOf('plural', 'ordinal', 'exact')),
  signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
  useGrouping: ['auto', 'always', 'never', 'min2'],
  minimumIntegerDigits: /* @__PURE__ */ digitSize(1, 21),
  minimumFractionDigits: /* @__PURE__ */ digitSize(0, 20),
  maximumFractionDigits: /* @__PURE__ */ digitSize(0, 20),
  minimumSignificantDigits: /* @__PURE__ */ digitSize(1, 21),
  maximumSignificantDigits: /* @__PURE__ */ digitSize(1, 21),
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
  roundingMode: ROUNDING_MODES,
};

/** The options of `:number` whose names do not match. */
export const numberOptionsBut = (names: RegExp): Specs =>
  Object.fromEntries(Object.entries(numberOptions).filter(([name]) => !names.test(name)));
