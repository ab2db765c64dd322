import { defineFunction, type Decimal, type DefinedFunction } from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import { plainDigits, type Engine } from './engine.js';
import { inheriting, numberOptionsBut, pluralKeys } from './options.js';
import { prepareSelector, printing, select, type PreparedSelector } from './prepare.js';

interface PreparedInteger extends PreparedSelector {
  round(value: Decimal): string;
}

export function defineInteger(engine: Engine): DefinedFunction<Decimal> {
  return defineFunction({
    operand: types.decimal,
    options: numberOptionsBut(/Fraction|minimumSignificant|trailing|rounding|compact/),
    inherits: inheriting(numberOptionsBut(/Fraction|minimumSignificant|compact/)),
    result: 'integer',
    keys: pluralKeys,
    prepare: (options, context) => ({
      ...prepareSelector(engine, options, context),
      round: plainDigits(engine, {
        maximumFractionDigits: 0,
        roundingMode: options.roundingMode as 'ceil' | undefined,
      }),
    }),
    resolve: (value: Decimal, { round }: PreparedInteger): Decimal =>
      typeof value === 'bigint' || Number.isInteger(value)
        ? value
        : (types.decimal.read(round(value)) ?? value),
    select,
    ...printing,
  });
}
