import {
  defineFunction,
  MessageFunctionError,
  type Decimal,
  type DefinedFunction,
  type OptionSpec,
  type ValueType,
} from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import { CATEGORIES } from '../numbers/options.js';
import { currency, date, number, time, unit } from '../index.js';
import { prepareDateRange, type DateRangePrinter } from './date-range.js';
import { prepareNumberRange, type NumberRangePrinter } from './number-range.js';
import { readTemporal } from './read-temporal.js';

type Numbers = [Decimal, Decimal];
type Dates = [types.DateTime, types.DateTime];

const numbers = /* @__PURE__ */ types.listOf(types.decimal, 2);
const dates = /* @__PURE__ */ types.listOf<types.DateTime>(
  { name: 'datetime', read: (end) => readTemporal(end) ?? types.datetime.read(end) },
  2,
);

const ends: ValueType<Numbers | Dates> = {
  name: 'number vector[2] | datetime vector[2]',
  expected: 'an array of two numbers or two dates',
  read(value) {
    // Here a number is never a timestamp, so one beside a date is a mistake.
    const hasNumber = Array.isArray(value) && [value[0], value[1]].some(Number.isFinite);
    return (numbers.read(value) ?? (hasNumber ? undefined : dates.read(value))) as Numbers | Dates;
  },
};

const isDates = (pair: Numbers | Dates): pair is Dates => typeof pair[0] === 'object';

/** The options of `:number`, `:date` and `:time`, and those that name a currency or a unit. */
function rangeOptions(): Record<string, OptionSpec> {
  const { select: _, ...ofNumber } = number.signature.options!;
  const ofMoney = currency.signature.options!;
  const ofUnit = unit.signature.options!;
  const optional = (spec: OptionSpec) => ({
    ...(spec as ValueType),
    ofOperand: false,
    strict: true,
  });
  return {
    ...ofNumber,
    currency: optional(ofMoney.currency!),
    currencyDisplay: ['symbol', 'narrowSymbol', 'name', 'code'],
    unit: optional(ofUnit.unit!),
    unitDisplay: ofUnit.unitDisplay!,
    ...date.signature.options,
    ...time.signature.options,
  };
}

function defineRange(): DefinedFunction {
  const options = rangeOptions();
  return defineFunction({
    operand: ends,
    options,
    inherits: Object.fromEntries(
      Object.entries(options).filter(([, spec]) => !('literal' in spec)),
    ),
    keys: CATEGORIES,
    type: 'range',
    localized: true,
    prepare: (given, context) => ({
      numbers: prepareNumberRange(given, context),
      dates: prepareDateRange(given, context),
    }),
    resolve(pair: Numbers | Dates, printers: Printers, context) {
      if (isDates(pair)) printers.dates.check(...pair, context);
      return pair;
    },
    format: (pair, printers: Printers) =>
      isDates(pair) ? printers.dates.format(...pair) : printers.numbers.format(...pair),
    formatToParts: (pair, printers: Printers) =>
      isDates(pair)
        ? printers.dates.formatToParts(...pair)
        : printers.numbers.formatToParts(...pair),
    select(pair, printers: Printers) {
      if (!isDates(pair)) return printers.numbers.category(...pair);
      throw new MessageFunctionError('bad-operand', 'A range of dates has no plural category');
    },
  });
}

interface Printers {
  numbers: NumberRangePrinter;
  dates: DateRangePrinter;
}

/** `:intl:range`: "3–5 km", "May 1 – 3, 2026". Numbers select by the range's plural category. */
export const range: DefinedFunction = /* @__PURE__ */ defineRange();
