import { unwrap, type Decimal, type ValueType } from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';

/** A number, or an object that holds one with its currency or unit: `{ value, currency }`. */
export const amountWith = (field: 'currency' | 'unit'): ValueType<Decimal> => ({
  name: 'number',
  expected: `a number or { value, ${field} }`,
  read: (value) =>
    types.decimal.read(
      typeof value === 'object' ? unwrap((value as { value?: unknown } | null)?.value) : value,
    ),
  optionsOf: (operand) =>
    field in operand ? { [field]: (operand as Record<string, unknown>)[field] } : undefined,
});
