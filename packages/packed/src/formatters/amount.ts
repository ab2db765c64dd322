import { report, type Formatter, type Step } from '../call.js';
import { isObject, unwrap } from '../values.js';
import { number } from './number.js';

interface AmountSettings {
  options: Intl.NumberFormatOptions & { style: 'currency' | 'unit' };
}

const CODES = { currency: /^[a-z]{3}$/i, unit: /^[a-z\d]+(-[a-z\d]+)*$/ };

/** `:currency` and `:unit`. An operand may bring its own code, as `{ value, currency }` does. */
export const amount: Formatter = (scope, { options }: AmountSettings) => {
  const field = options.style;
  const written = options[field];
  const withCode = (code: string): Step =>
    number(scope, { options: { ...options, [field]: code } });
  const withWritten = written && withCode(written);

  return (operand, call) => {
    const unwrapped = unwrap(operand);
    const value = isObject(unwrapped) ? unwrapped.value : unwrapped;
    const holder = isObject(operand) && (field in operand ? operand : operand.options);
    const own = isObject(holder) ? holder[field] : undefined;
    if (own === undefined && withWritten) return withWritten(value, call);

    // What is wrong with the number comes before what is wrong with the code.
    const plain = number(scope, {})(value, call);
    if (!plain || plain.value === undefined) return plain;
    if (typeof own !== 'string' || !CODES[field].test(own)) return undefined;
    const code = field === 'unit' ? own : own.toUpperCase();
    if (written && code !== written) report(call, 'bad-option');
    try {
      return withCode(code)(plain.value, call);
    } catch (cause) {
      return report(call, 'unsupported-operation', cause);
    }
  };
};
