import { defineFunction, types } from '@mf2kit/runtime';

/** A formatter: `{|Ada Lovelace| :ns:initials}` is "AL". */
export const initials = defineFunction({
  operand: types.string,
  options: { separator: types.string },
  format: (name, { separator = '' }) => name.match(/(?<!\S)\p{L}\p{M}*/gu)?.join(separator) ?? '',
});
