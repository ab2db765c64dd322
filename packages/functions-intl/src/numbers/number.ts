import { defineFunction, type DefinedFunction } from '@mf2kit/runtime';
import { decimal, type Decimal } from '@mf2kit/runtime/types';
import { compactCategory } from './compact.js';
import type { Engine } from './engine.js';
import { numberOptions, pluralKeys, type Specs } from './options.js';
import {
  prepareSelector,
  printing,
  select,
  type NumberOptions,
  type PreparedSelector,
} from './prepare.js';
import type { FunctionContext } from '@mf2kit/runtime';

export const numberAndCompactOptions = (): Specs => ({
  ...numberOptions,
  'intl:compact': ['short', 'long'],
});

export function prepareDecimal(
  engine: Engine,
  options: NumberOptions,
  context: FunctionContext,
): PreparedSelector {
  const compactDisplay = options['intl:compact'] as 'short' | 'long' | undefined;
  if (!compactDisplay) return prepareSelector(engine, options, context);
  const category = compactCategory(engine, context.locales, options.select === 'ordinal');
  return prepareSelector(
    engine,
    options,
    context,
    { notation: 'compact', compactDisplay },
    category,
  );
}

export function defineNumber(engine: Engine): DefinedFunction<Decimal> {
  const options = numberAndCompactOptions();
  return defineFunction({
    operand: decimal,
    options,
    inherits: options,
    keys: pluralKeys,
    prepare: (given, context) => prepareDecimal(engine, given, context),
    select,
    ...printing,
  });
}
