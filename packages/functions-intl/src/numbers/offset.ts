import {
  defineFunction,
  MessageFunctionError,
  type Decimal,
  type DefinedFunction,
} from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import { compactCategory } from './compact.js';
import type { Engine } from './engine.js';
import { inheriting, numberOptions, pluralKeys } from './options.js';
import { prepareSelector, printing, select, type PreparedSelector } from './prepare.js';

/** Adds in decimal, so that 1.1 - 1 is 0.1 and no digit of a long number is lost. */
function add(value: Decimal, step: number): Decimal {
  if (typeof value === 'bigint') return value + BigInt(step);
  if (Number.isSafeInteger(value) && Number.isSafeInteger((value as number) + step))
    return (value as number) + step;
  const [, whole, fraction = '', exponent = 0] = /^(-?\d+)\.?(\d+)?e?(.+)?/i.exec(`${value}`) ?? [];
  if (!whole) return value;
  const scale = fraction.length - Number(exponent);
  const shift = (places: number): bigint => 10n ** BigInt(Math.max(places, 0));
  const sum = BigInt(whole + fraction) * shift(-scale) + BigInt(step) * shift(scale);
  return types.decimal.read(scale > 0 ? `${sum}e-${scale}` : `${sum}`)!;
}

export function defineOffset(engine: Engine): DefinedFunction<Decimal> {
  const size = { ...types.digitSize(), strict: true };
  return defineFunction({
    operand: types.decimal,
    options: { add: size, subtract: size },
    inherits: inheriting(numberOptions),
    keys: pluralKeys,
    prepare({ add: more, subtract: less, ...options }, context) {
      if ((more === undefined) === (less === undefined)) {
        throw new MessageFunctionError('bad-option', ':offset needs either add or subtract');
      }
      return {
        ...prepareSelector(engine, options, context, undefined, compactCategory),
        step: (more ?? -less!) as number,
      };
    },
    resolve: (value: Decimal, { step }: PreparedSelector & { step: number }) => add(value, step),
    select,
    ...printing,
  });
}
