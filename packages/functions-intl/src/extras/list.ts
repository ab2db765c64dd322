import {
  defineFunction,
  MessageFunctionError,
  type DefinedFunction,
  type FunctionContext,
  type ValueType,
} from '@mf2kit/runtime';
import { isDate, isObject, listFormat, show, toText } from '@mf2kit/runtime/internal';
import { date, datetime, number } from '../index.js';
import { pluralKeys } from '../numbers/options.js';
import { readTemporal } from './read-temporal.js';

const items: ValueType<readonly unknown[]> = {
  name: 'unknown vector[*]',
  expected: 'an array or a Set',
  read: (value) =>
    Array.isArray(value)
      ? value
      : isObject(value) && value[Symbol.toStringTag] === 'Set'
        ? [...(value as unknown as Set<unknown>)]
        : undefined,
};

/** An item reads as it would in a placeholder with no function. */
function textOf(given: unknown, index: number, context: FunctionContext): string {
  const item = readTemporal(given) ?? given;
  const isDay = isObject(given) && given[Symbol.toStringTag] === 'Temporal.PlainDate';
  const isNumber = typeof item === 'number' || typeof item === 'bigint';
  const formatter = isNumber ? number : isDate(item) && (isDay ? date : datetime);
  const source = `${context.source}[${index}]`;
  const text = toText(formatter ? formatter({ ...context, source }, {}, item) : item);
  if (text !== undefined) return text;
  throw new MessageFunctionError('bad-operand', `${source} is ${show(item)}, which has no text`);
}

const options = {
  type: ['conjunction', 'disjunction', 'unit'],
  style: ['long', 'short', 'narrow'],
} as const;

/** `:intl:list`: "A, B, and C". It selects by the number of items. */
export const list: DefinedFunction = /* @__PURE__ */ defineFunction({
  operand: items,
  options,
  inherits: options,
  keys: pluralKeys,
  type: 'list',
  prepare: (given, context) => ({
    formatter: listFormat(context.locales, { ...given, localeMatcher: context.localeMatcher }),
    countOf: (length: number) => number(context, {}, length),
  }),
  resolve: (given, _state, context): string[] =>
    Array.from(given, (item, index) => textOf(item, index, context)),
  format: (texts, { formatter }) => formatter.format(texts),
  formatToParts: (texts, { formatter }) => formatter.formatToParts(texts),
  select: (texts, { countOf }, keys) => countOf(texts.length).selectKeys!(keys),
});
