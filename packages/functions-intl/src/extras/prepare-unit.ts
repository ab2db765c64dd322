import { MessageFunctionError, showValue, type FunctionContext } from '@mf2kit/runtime';
import { hostEngine } from '../numbers/host.js';
import { prepareNumber, type NumberOptions, type PreparedNumber } from '../numbers/prepare.js';

/** Prepares a printer for options that may name a unit, of which `Intl` knows only some. */
export function prepareWithUnit(
  options: NumberOptions,
  context: FunctionContext,
  style: 'currency' | 'unit' | undefined,
): PreparedNumber {
  try {
    return prepareNumber(hostEngine, options, context, style);
  } catch (cause) {
    if (!options.unit || !(cause instanceof RangeError)) throw cause;
    const reason = `Intl has no unit ${showValue(options.unit)}`;
    throw new MessageFunctionError('unsupported-operation', reason, { cause });
  }
}
