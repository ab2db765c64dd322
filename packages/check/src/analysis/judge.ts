import { convert, type Verdict } from '../types/convert.js';
import type { Demand } from './flow.js';
import { accepts } from './signature.js';
import { constantOf, type Trials } from './trials.js';

/** Whether a value has the type that is asked of it. Of a constant, the function has the last word. */
export function judge({ value, wanted, valueType, isOption }: Demand, trials: Trials): Verdict {
  const verdict = convert(value.type, wanted, value.basis);
  const constant = valueType && constantOf(value, trials);
  if (constant === undefined) return verdict;
  if (accepts(valueType!, constant)) return value.madeBy && verdict !== 'fits' ? 'coerces' : 'fits';
  // A constant option of the wrong type is a bad option like any other.
  return isOption ? 'fits' : convert(value.type, wanted, 'declared');
}
