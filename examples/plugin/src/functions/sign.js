import { defineFunction, types } from '@mf2kit/runtime';

/** A selector: whether a number is below, at or above zero. */
export const sign = defineFunction({
  operand: types.number,
  keys: ['negative', 'zero', 'positive'],
  select: (value) => (value < 0 ? 'negative' : value > 0 ? 'positive' : 'zero'),
});
