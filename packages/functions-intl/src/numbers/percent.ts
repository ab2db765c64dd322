import { defineFunction, type DefinedFunction } from '@mf2kit/runtime';
import { decimal, type Decimal } from '@mf2kit/runtime/types';
import type { Engine } from './engine.js';
import { numberOptionsBut, pluralKeys } from './options.js';
import { prepareSelector, printing, select } from './prepare.js';

export function definePercent(engine: Engine): DefinedFunction<Decimal> {
  const options = numberOptionsBut(/select|Integer|Increment/);
  return defineFunction({
    operand: decimal,
    options,
    inherits: options,
    keys: pluralKeys,
    prepare: (given, context) => prepareSelector(engine, given, context, { style: 'percent' }),
    select,
    ...printing,
  });
}
