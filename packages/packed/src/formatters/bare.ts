import type { Scope, Step } from '../call.js';
import { isDate, toText, type Value } from '../values.js';
import { printDate } from './date.js';
import { number } from './number.js';

/** A placeholder with no function. It formats a number as `:number` and a date as `:datetime`. */
export function bare(scope: Scope): Step {
  let asNumber: Step | undefined;
  return (value, call) => {
    if (typeof value === 'string') return { value, text: value };
    if (typeof value === 'number' || typeof value === 'bigint')
      return (asNumber ??= number(scope, {}))(value, call);
    if (isDate(value))
      return printDate(
        call,
        { year: 'numeric', month: 'short', day: 'numeric', hour: 'numeric', minute: 'numeric' },
        value,
      );
    // Temporal values need functions of their own.
    if (/^Temporal\b/.test((value as Value | undefined)?.[Symbol.toStringTag] as string))
      return undefined;
    return { value, text: call.options.keepsValue?.(value) ? undefined : toText(value) };
  };
}
