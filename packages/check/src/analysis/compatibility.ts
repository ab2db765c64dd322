import { convert, type Compatibility } from '../types/convert.js';
import type { Requirement } from './flow.js';
import { accepts } from './signature.js';
import { constantOf, type Trials } from './trials.js';

/** Whether a value has the required type. A constant is given to the function's own reader instead. */
export function compatibilityOf(
  { value, wanted, valueType, isOption }: Requirement,
  trials: Trials,
): Compatibility {
  const compatibility = convert(value.type, wanted, value.origin);
  const constant = valueType && constantOf(value, trials);
  if (constant === undefined) return compatibility;
  if (accepts(valueType!, constant))
    return value.madeBy && compatibility !== 'fits' ? 'coerces' : 'fits';
  // The rule bad-option reports a constant option of the wrong type.
  return isOption ? 'fits' : convert(value.type, wanted, 'declared');
}
