import {
  defineFunction,
  type Decimal,
  type DefinedFunction,
  type FunctionContext,
} from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import { compactCategory } from './compact.js';
import type { Engine } from './engine.js';
import { compactOption, inheriting, numberOptions, pluralKeys, type Specs } from './options.js';
import {
  notationOf,
  prepareSelector,
  printing,
  select,
  type NumberOptions,
  type PreparedSelector,
} from './prepare.js';

export const numberAndCompactOptions = (): Specs => ({
  ...numberOptions,
  ...compactOption,
});

export function prepareDecimal(
  engine: Engine,
  options: NumberOptions,
  context: FunctionContext,
): PreparedSelector {
  if (!options['intl:compact']) return prepareSelector(engine, options, context);
  const category = compactCategory(engine, context.locales, options.select === 'ordinal');
  return prepareSelector(engine, options, context, notationOf(options), category);
}

export function defineNumber(engine: Engine): DefinedFunction<Decimal> {
  const options = numberAndCompactOptions();
  return defineFunction({
    operand: types.decimal,
    options,
    inherits: inheriting(options),
    keys: pluralKeys,
    prepare: (given, context) => prepareDecimal(engine, given, context),
    select,
    ...printing,
  });
}
