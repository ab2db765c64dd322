import { MessageFunctionError } from '@mf2kit/model';
import { didYouMean, show } from '@mf2kit/model/internal';
import type { FunctionContext, OptionSpec, OptionType, Signature, ValueType } from './contract.js';
import { oneOf } from './types.js';
import { unwrap } from './values.js';

export type OptionValues = Record<string, unknown>;

export const toType = (spec: OptionSpec): OptionType => ('read' in spec ? spec : oneOf(...spec));

/** The error for a value that is not of its type. */
export function mismatch(
  tag: string,
  subject: string,
  type: ValueType,
  value: unknown,
): MessageFunctionError {
  const expected =
    type.expected ?? (type.values ? `one of ${type.values.join(', ')}` : `of type ${type.name}`);
  return new MessageFunctionError(tag, `${subject} must be ${expected}, not ${show(value)}`, {
    suggestion: typeof value === 'string' ? didYouMean(value, type.values) : undefined,
  });
}

export interface KnownOption {
  name: string;
  type: OptionType;
  required: boolean;
}

/** The options that a function has or inherits. */
export const optionTypesOf = ({ options, inherits }: Signature): KnownOption[] =>
  Object.entries({ ...inherits, ...options }).map(([name, spec]) => {
    const type = toType(spec);
    return { name, type, required: !!(type.required || type.ofOperand) };
  });

/**
 * Merges an expression's options with those of its operand, and converts them by the signature.
 * A bad option is reported and left out, unless the function cannot do without it.
 */
export function checkOptions(
  { options: own, inherits }: Signature,
  types: KnownOption[],
  context: FunctionContext,
  given: OptionValues,
  carried: OptionValues | undefined,
): [options: OptionValues, canSelect: boolean] {
  const options: OptionValues = {};
  const givenNames = Object.keys(given);
  let canSelect = true;
  for (const { name, type, required } of types) {
    if (!required && !carried && !givenNames.includes(name)) continue;
    const subject = `The option ${name}`;
    const written = own?.[name] && unwrap(given[name]);
    const inherited = inherits?.[name] && carried?.[name];
    const isInherited = written === undefined || (type.ofOperand && inherited !== undefined);
    const raw = isInherited ? inherited : written;
    const tag = isInherited && type.ofOperand ? 'bad-operand' : 'bad-option';

    if (raw === undefined) {
      if (required) throw new MessageFunctionError(tag, `${subject} is missing`);
    } else if (type.literal && !context.literalOptionKeys.has(name)) {
      context.onError(tag, `${subject} must be set here, by a literal`);
      canSelect = false;
    } else {
      const value = type.read(raw);
      if (value === undefined) {
        const error = mismatch(tag, subject, type, raw);
        if (required || type.strict) throw error;
        context.onError(error);
        continue;
      }
      options[name] = value;
      if (isInherited && written !== undefined && type.read(written) !== value) {
        context.onError('bad-option', `${subject} cannot change the operand's ${show(value)}`);
      }
    }
  }
  return [Object.freeze(options), canSelect];
}
