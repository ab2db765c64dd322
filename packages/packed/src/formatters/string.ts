import type { Formatter } from '../call.js';
import { isObject, toText, unwrap } from '../values.js';

/** `:string`. An object that has no text stays whole, so that an element can be a value. */
export const string: Formatter = (_scope, selects?: 1) => (operand) => {
  // A missing operand raises no further error: it shows as its fallback and matches only `*`.
  if (operand === undefined) return { keys: [] };
  const value = unwrap(operand);
  const text = toText(value);
  return text === undefined
    ? isObject(value) && { value }
    : { value: text, text, keys: selects && [text.normalize()] };
};
