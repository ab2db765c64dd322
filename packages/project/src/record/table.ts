// A message with its declarations worked into the places that use them. In this shape, parts of a
// source message and of a translation can be compared and mixed, whatever their variables are called.
import type {
  Attributes,
  Declaration,
  Expression,
  Literal,
  Markup,
  Message,
  Options,
  Pattern,
  VariableRef,
} from '@mf2kit/model';
import { digest } from './digest.js';

/** A variable of the caller, a literal, or the result of a function. */
export interface Value {
  /** Equal for values that behave alike. */
  key: string;
  /** The caller's variable that it comes from. */
  input?: string;
  literal?: string;
  operand?: Value;
  call?: Call;
  /** Where its message declared it. */
  declaration?: Declaration;
}

export interface Call {
  name: string;
  options: [name: string, value: Value][];
}

/** An expression, which has a `value`, or else markup. */
export interface Placeholder {
  key: string;
  value?: Value;
  markup?: Call & { kind: Markup['kind'] };
  attributes?: Attributes;
}

/** No two strings are neighbours, and none is empty. */
export type Sentence = (string | Placeholder)[];

/** `undefined` stands for `*`. */
export type Key = string | undefined;

export interface Row {
  keys: Key[];
  sentence: Sentence;
}

/** A message without `.match` has no selectors and one row. */
export interface Table {
  selectors: Value[];
  rows: Row[];
  declared: Value[];
  /** The first table that was read with these selectors, keys and placeholders, whatever its text. */
  shape?: Table;
  /** Once `fingerprintOfTable` has found it. */
  fingerprint?: string;
}

/** Keys contain their operands' keys, so long ones are hashed to keep their size linear. */
const MAX_KEY_LENGTH = 200;

const READS_NUMBERS = new Set(['number', 'integer', 'offset', 'percent']);

export const inputValue = (input: string): Value => ({ key: `$${input}`, input });

export const literalValue = (literal: string): Value => ({ key: JSON.stringify(literal), literal });

/** Whether the function `name` gives the same for `value` as for the operand of `value`. */
export function looksThrough(name: string, { call, operand }: Value): boolean {
  if (!call || !operand) return false;
  if (name === 'string' && call.name === 'number')
    return call.options.every(([option]) => option === 'select');
  if (call.options.length > 0) return false;
  return call.name === 'number' ? READS_NUMBERS.has(name) : call.name === name && name === 'string';
}

function keyOfCall(head: string, { name, options }: Call, ignored?: string): string {
  let key = `${head}:${name}`;
  if (options.length > 0) {
    const shown = options.filter(([option]) => option !== ignored);
    key += shown
      .map(([option, value]) => ` ${option}=(${value.key})`)
      .sort()
      .join('');
  }
  return key.length > MAX_KEY_LENGTH ? digest(key, 22) : key;
}

export function callValue(given: Value | undefined, call: Call): Value {
  const operand = given && looksThrough(call.name, given) ? given.operand : given;
  return { key: keyOfCall(operand?.key ?? '', call), input: operand?.input, operand, call };
}

export function valuePlaceholder(value: Value, attributes?: Attributes): Placeholder {
  const { call, operand } = value;
  // How a number selects makes no difference to how it prints.
  const selects = call?.name === 'number' && call.options.length > 0;
  const key = selects ? keyOfCall(operand?.key ?? '', call, 'select') : value.key;
  return { key, value, attributes };
}

export const markupPlaceholder = (
  markup: NonNullable<Placeholder['markup']>,
  attributes?: Attributes,
): Placeholder => ({ key: keyOfCall(`#${markup.kind}`, markup), markup, attributes });

export const textTable = (text: string): Table => ({
  selectors: [],
  rows: [{ keys: [], sentence: text ? [text] : [] }],
  declared: [],
  shape: undefined,
  fingerprint: undefined,
});

const nfc = (text: string): string => (/[^\0-\u02ff]/.test(text) ? text.normalize() : text);

/** @param message A valid message. */
export function toTable(message: Message): Table {
  const scope = new Map<string, Value>();

  function read(node: Literal | VariableRef): Value {
    if (node.type === 'literal') return literalValue(node.value);
    const name = nfc(node.name);
    return scope.get(name) ?? inputValue(name);
  }

  const readOptions = (options: Options | undefined): Call['options'] =>
    options ? Object.entries(options).map(([name, node]) => [name, read(node)]) : [];

  function evaluate({ arg, function: called }: Expression): Value {
    const operand = arg && read(arg);
    if (!called) return operand!;
    return callValue(operand, { name: called.name, options: readOptions(called.options) });
  }

  const toSentence = (pattern: Pattern): Sentence =>
    pattern.map((part) => {
      if (typeof part === 'string') return part;
      if (part.type === 'expression') return valuePlaceholder(evaluate(part), part.attributes);
      const { kind, name, options, attributes } = part;
      return markupPlaceholder({ kind, name, options: readOptions(options) }, attributes);
    });

  for (const declaration of message.declarations) {
    const { type, name, value: expression } = declaration;
    const isAlias = type === 'local' && !expression.function && expression.arg!.type === 'variable';
    const value = evaluate(expression);
    scope.set(nfc(name), isAlias ? value : { ...value, declaration });
  }
  const declared = [...scope.values()];
  if (message.type === 'message')
    return { selectors: [], rows: [{ keys: [], sentence: toSentence(message.pattern) }], declared };
  return {
    selectors: message.selectors.map(read),
    rows: message.variants.map(({ keys, value }) => ({
      keys: keys.map((key) => (key.type === '*' ? undefined : nfc(key.value))),
      sentence: toSentence(value),
    })),
    declared,
  };
}

/** Equal for sentences that print alike. MF2 text never holds U+0000. */
export function sentenceKey(sentence: Sentence): string {
  let key = '';
  for (const part of sentence) key += typeof part === 'string' ? part : `\0${part.key}\0`;
  return key;
}
