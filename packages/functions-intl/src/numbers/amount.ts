import type { ValueType } from '@mf2kit/runtime';
import { isObject, unwrap } from '@mf2kit/runtime/internal';
import { decimal, type Decimal } from '@mf2kit/runtime/types';

/** A number, or an object that holds one with its currency or unit: `{ value, currency }`. */
export const amountWith = (field: 'currency' | 'unit'): ValueType<Decimal> => ({
  name: 'number',
  expected: `a number or { value, ${field} }`,
  read: (value) => decimal.read(isObject(value) ? unwrap(value.value) : value),
  optionsOf: (operand) =>
    field in operand ? { [field]: (operand as Record<string, unknown>)[field] } : undefined,
});
