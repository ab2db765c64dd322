import type { Expression, FunctionRef, Markup, Message, Pattern, VariableRef } from './types.js';

/** Names and keys are compared in Normalization Form C. */
export const nfc = (text: string): string => text.normalize();

/** The `messageformat` package calls this field `functionRef`. */
export const functionOf = (expression: Expression): FunctionRef | undefined =>
  expression.function ?? (expression as { functionRef?: FunctionRef }).functionRef;

/** Options and attributes are objects in JSON, and Maps in the specification's interfaces. */
export const entriesOf = <T>(record: Record<string, T> | undefined): [string, T][] =>
  !record ? [] : Symbol.iterator in record ? [...(record as never as [])] : Object.entries(record);

export const patternsOf = (message: Message): Pattern[] =>
  message.type === 'select' ? message.variants.map(({ value }) => value) : [message.pattern];

/** The variables that a placeholder or declaration refers to, operand first. */
export function variablesOf(node: Expression | Markup): VariableRef[] {
  const isMarkup = node.type === 'markup';
  const options = entriesOf((isMarkup ? node : functionOf(node))?.options);
  return [isMarkup ? undefined : node.arg, ...options.map(([, value]) => value)].filter(
    (value) => value?.type === 'variable',
  );
}
