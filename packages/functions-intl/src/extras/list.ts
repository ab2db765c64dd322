import {
  defineFunction,
  memoize,
  MessageFunctionError,
  showValue,
  type DefinedFunction,
  type FunctionContext,
  type MessageExpressionPart,
  type MessageValue,
  type ValueType,
} from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import { hostClass } from '../host.js';
import { date, datetime, number } from '../index.js';
import { pluralKeys } from '../numbers/options.js';
import { isElement } from '../string.js';
import { readTemporal } from './read-temporal.js';

/** An item's text, or an object that has none and stays whole. */
type Item = string | object;

export const listFormat = /* @__PURE__ */ memoize(
  (locales: readonly string[], options: Intl.ListFormatOptions) =>
    new (hostClass('ListFormat'))([...locales, 'en'], options),
);

const tagOf = (value: unknown): unknown => Object(value)[Symbol.toStringTag];

const items: ValueType<readonly unknown[]> = {
  name: 'unknown vector[*]',
  expected: 'an array or a Set',
  read: (value) =>
    Array.isArray(value)
      ? value
      : tagOf(value) === 'Set'
        ? [...(value as Set<unknown>)]
        : undefined,
};

const hasNoText = (source: string, item: unknown): MessageFunctionError =>
  new MessageFunctionError('bad-operand', `${source} is ${showValue(item)}, which has no text`);

/** Formats an item as a placeholder with no function would. */
function readItem(given: unknown, index: number, context: FunctionContext): Item {
  const source = `${context.source}[${index}]`;
  const item = readTemporal(given) ?? given;
  const isNumber = typeof item === 'number' || typeof item === 'bigint';
  const isDate = typeof Object(item).getTime === 'function';
  const implied = isNumber
    ? number
    : isDate && (tagOf(given) === 'Temporal.PlainDate' ? date : datetime);
  const text = types.string.read(implied ? implied({ ...context, source }, {}, item) : item);
  if (text !== undefined) return text;
  if (isElement(item)) return item as object;
  throw hasNoText(source, item);
}

/** Splits the list's parts around each object, which becomes a part of its own. */
function liftObjects([whole]: MessageExpressionPart[]): MessageExpressionPart[] {
  const lifted: MessageExpressionPart[] = [];
  for (const piece of whole!.parts!) {
    const open = lifted[lifted.length - 1]?.parts;
    if (typeof piece.value === 'object') lifted.push({ type: 'unknown', value: piece.value });
    else if (open) open.push(piece);
    else lifted.push({ ...whole!, parts: [piece] });
  }
  return lifted.length ? lifted : [whole!];
}

const options = {
  type: ['conjunction', 'disjunction', 'unit'],
  style: ['long', 'short', 'narrow'],
} as const;

function defineList(): DefinedFunction {
  const asOnePart = defineFunction({
    operand: items,
    options,
    inherits: options,
    keys: pluralKeys,
    type: 'list',
    prepare: (given, context) => ({
      formatter: listFormat(context.locales, { ...given, localeMatcher: context.localeMatcher }),
      countOf: (length: number) => number(context, {}, length),
    }),
    resolve: (given, _state, context): Item[] =>
      Array.from(given, (item, index) => readItem(item, index, context)),
    format(all, { formatter }, { source }) {
      const index = all.findIndex((item) => typeof item !== 'string');
      if (index >= 0) throw hasNoText(`${source}[${index}]`, all[index]);
      return formatter.format(all as string[]);
    },
    formatToParts(all, { formatter }) {
      const objects = all.filter((item) => typeof item !== 'string').values();
      // Intl leaves out empty items, so objects are found by their marker text, not by their index.
      const standIn = '\ufffc\uffff';
      return formatter
        .formatToParts(all.map((item) => (typeof item === 'string' ? item : standIn)))
        .map((piece) =>
          piece.value === standIn ? { ...piece, value: objects.next().value ?? standIn } : piece,
        );
    },
    select: (all, { countOf }, keys) => countOf(all.length).selectKeys!(keys),
  });

  function handler(...args: Parameters<DefinedFunction>): MessageValue {
    const value = asOnePart(...args);
    return { ...value, toParts: () => liftObjects(value.toParts!()) };
  }
  return Object.assign(handler, { signature: asOnePart.signature });
}

/** `:intl:list`: "A, B, and C". It selects by the number of items. */
export const list: DefinedFunction = /* @__PURE__ */ defineList();
