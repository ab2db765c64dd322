import {
  defineFunction,
  MessageFunctionError,
  showValue,
  type Decimal,
  type DefinedFunction,
} from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import { amountWith } from './amount.js';
import type { Engine } from './engine.js';
import { inheriting, numberOptionsBut, type Specs } from './options.js';
import { prepareNumber, printing } from './prepare.js';

export function defineUnit(engine: Engine): DefinedFunction<Decimal> {
  const identifier = types.matching(/^[a-z\d]+(-[a-z\d]+)*$/, 'a CLDR identifier');
  const own: Specs = {
    unit: { ...identifier, ofOperand: true },
    usage: identifier,
    unitDisplay: ['short', 'narrow', 'long'],
  };
  return defineFunction({
    operand: amountWith('unit'),
    options: { ...own, ...numberOptionsBut(/select|trailing|compact/) },
    inherits: inheriting({ ...own, ...numberOptionsBut(/select|compact/) }),
    prepare(options, context) {
      if (options.usage) {
        const suggestion = 'add the functions of mf2kit/intl';
        context.onError(
          new MessageFunctionError(
            'unsupported-operation',
            `Cannot convert for usage=${options.usage}`,
            { suggestion },
          ),
        );
      }
      try {
        return prepareNumber(engine, options, context, 'unit');
      } catch (cause) {
        if (cause instanceof MessageFunctionError) throw cause;
        throw new MessageFunctionError(
          'unsupported-operation',
          `Intl has no unit ${showValue(options.unit)}`,
          { cause },
        );
      }
    },
    ...printing,
  });
}
