import type { Formatter, Step } from '../call.js';
import { isObject, toText, unwrap } from '../values.js';

/** `:string`. An object that has no text stays whole, so that an element can be a value. */
export const string = (): Step => (operand) => {
  // A missing operand raises no further error: it shows as its fallback and matches only `*`.
  if (operand === undefined) return { key: null };
  const value = unwrap(operand);
  const text = toText(value);
  return text === undefined ? isObject(value) && { value } : { value: text, text, key: text };
};

/** `:string` as a selector whose keys have more than one spelling in Unicode. */
export const normalizingString: Formatter = () => {
  const step = string();
  return (operand, call) => {
    const result = step(operand, call);
    return result && { ...result, key: result.key && (result.key as string).normalize() };
  };
};
