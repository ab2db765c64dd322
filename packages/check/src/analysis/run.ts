import type { Declaration, Expression, Message, MessageError, VariableRef } from '@mf2kit/model';
import { MessageFormat, type Functions, type MessageValue } from '@mf2kit/runtime';

export interface Outcome {
  /** What the last expression resolved to, unless it failed. */
  value?: MessageValue;
  errors: MessageError[];
}

export const OPERAND: VariableRef = { type: 'variable', name: 'operand' };

/** No message can call a function of this name. */
const CAPTURE = ' capture';

const variable = (name: string): VariableRef => ({ type: 'variable', name });

/**
 * Lets the runtime resolve a chain of expressions, each on the result of the one before, and then
 * format the result or select with it. The first expression keeps its own operand.
 */
export function prepareRun(
  locale: string,
  functions: Functions,
  chain: readonly Expression[],
  purpose: 'resolve' | 'format' | 'select' = 'resolve',
): (values: object) => Outcome {
  const declarations = chain.map((expression, index): Declaration => {
    const value = index ? { ...expression, arg: variable(`step${index - 1}`) } : expression;
    return { type: 'local', name: `step${index}`, value };
  });
  const arg = variable(`step${chain.length - 1}`);
  const capturing = purpose === 'resolve' && {
    function: { type: 'function', name: CAPTURE } as const,
  };
  const message: Message =
    purpose === 'select'
      ? {
          type: 'select',
          declarations,
          selectors: [arg],
          variants: [{ keys: [{ type: '*' }], value: [] }],
        }
      : { type: 'message', declarations, pattern: [{ type: 'expression', arg, ...capturing }] };

  let outcome: Outcome;
  const capture = Object.assign(
    (_context: unknown, _options: unknown, operand: unknown): MessageValue => {
      outcome.value = operand as MessageValue;
      return { type: 'string', toString: () => '' };
    },
    { signature: { passesFailure: true } },
  );
  const format = new MessageFormat(locale, message, {
    functions: { ...functions, [CAPTURE]: capture },
    timeZone: 'UTC',
  });
  return (values) => {
    outcome = { errors: [] };
    format.format(values, (error) => outcome.errors.push(error));
    return outcome;
  };
}
