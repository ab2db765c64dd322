import { defineErrorTag, defineFunction, MessageFunctionError, types } from '@mf2kit/runtime';

/** @type {import('@mf2kit/runtime').ValueType<object>} */
const object = {
  name: 'unknown',
  expected: 'an object',
  read: (value) => (typeof value === 'object' && value !== null ? value : undefined),
};

const noSuchField = defineErrorTag('ns:no-such-field', 'An object lacks this field', {
  parents: ['bad-option'],
});

/** `{$user :ns:get field=name}`, as in the specification's chapter on errors. */
export const get = defineFunction({
  operand: object,
  options: { field: types.required(types.string) },
  result: 'unknown',
  resolve(record, { field }, { source }) {
    // A translation may name any field, so it gets none that is inherited, such as "constructor".
    /** @type {unknown} */
    const value = Object.hasOwn(record, field) ? Reflect.get(record, field) : undefined;
    if (value !== undefined) return value;
    throw new MessageFunctionError(noSuchField, `${source} has no field "${field}"`);
  },
  format(value, { field }) {
    const text = types.string.read(value);
    if (text !== undefined) return text;
    throw new MessageFunctionError('not-formattable', `The field "${field}" has no text`);
  },
});
