import { defineFunction, type Decimal, type DefinedFunction } from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import { compactCategory } from './compact.js';
import type { Engine } from './engine.js';
import { inheriting, numberOptions, pluralKeys } from './options.js';
import { prepareSelector, printing, select } from './prepare.js';

export const defineNumber = (engine: Engine): DefinedFunction<Decimal> =>
  defineFunction({
    operand: types.decimal,
    options: numberOptions,
    inherits: inheriting(numberOptions),
    keys: pluralKeys,
    prepare: (options, context) =>
      prepareSelector(engine, options, context, undefined, compactCategory),
    select,
    ...printing,
  });
