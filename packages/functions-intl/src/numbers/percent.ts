import { defineFunction, type Decimal, type DefinedFunction } from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import type { Engine } from './engine.js';
import { inheriting, numberOptionsBut, pluralKeys } from './options.js';
import { prepareSelector, printing, select } from './prepare.js';

export function definePercent(engine: Engine): DefinedFunction<Decimal> {
  const options = numberOptionsBut(/select|Integer|Increment|compact/);
  return defineFunction({
    operand: types.decimal,
    options,
    inherits: inheriting(options),
    keys: pluralKeys,
    prepare: (given, context) => prepareSelector(engine, given, context, 'percent'),
    select,
    ...printing,
  });
}
