import type {
  Expression,
  FunctionRef,
  Literal,
  Markup,
  Message,
  Pattern,
  VariableRef,
} from './types.js';

/** Names and keys are compared in Normalization Form C. */
export function nfc(text: string): string {
  // Nothing below U+0300 changes, and looking is much cheaper than normalizing. Engines sort a run
  // of combining marks in quadratic time, and no language has one this long.
  return /[\u0300-\uffff]/.test(text) && !/\p{M}{100}/u.test(text) ? text.normalize() : text;
}

/** The `messageformat` package calls this field `functionRef`. */
export const functionOf = (expression: Expression): FunctionRef | undefined =>
  expression.function ?? (expression as { functionRef?: FunctionRef }).functionRef;

/** Options and attributes are objects in JSON, and Maps in the specification's interfaces. */
export const entriesOf = <T>(record: Record<string, T> | undefined): [string, T][] =>
  !record
    ? []
    : Symbol.iterator in record
      ? [...(record as never as [])]
      : Object.keys(record).map((name) => [name, record[name]!]);

export const patternsOf = (message: Message): Pattern[] =>
  message.type === 'select' ? message.variants.map(({ value }) => value) : [message.pattern];

export const optionsOf = (node: Expression | Markup): [string, Literal | VariableRef][] =>
  entriesOf((node.type === 'markup' ? node : functionOf(node))?.options);
