import type { InputVariable } from '@mf2kit/check';
import { exportName, quote } from './literal.js';

/** Any value that is there. */
const ANYTHING = '{}';
/** As a string, an amount keeps every digit. */
const NUMBER = 'number | bigint | `${number}`';
/** A string with no zone is shown as written, and a `Date` would shift. */
const DATE = 'Date | `${number}-${number}-${string}`';
/** Also a time, a year and month, or a month and day. */
const TEMPORAL_TEXT = '`${"" | "--" | "T"}${number}${"-" | ":"}${string}`';
/** By its tag, which every copy and polyfill shares. */
const TEMPORAL = '{ readonly [Symbol.toStringTag]: `Temporal.${string}` }';
const DURATION = [
  '`${"" | "-"}P${string}`',
  '{ [Unit in `${"year" | "month" | "week" | "day" | "hour" | "minute" | `${"" | "milli" | "micro" | "nano"}second`}s`]?: number }',
  TEMPORAL,
].join(' | ');

/** Past this length, a tuple is harder to read than an array. */
const LONGEST_TUPLE = 8;

/** The TypeScript type of a message's values. */
export function valuesType(variables: readonly InputVariable[], takesTemporal: boolean): string {
  const typed = variables.map((each) => [each.name, variableType(each, takesTemporal)] as const);
  const flat = objectType(typed);
  const dotted = typed.filter(([name]) => name.includes('.'));
  if (!dotted.length) return flat;
  // $user.name is the property "user.name", or else a path.
  const plain = typed.filter(([name]) => !name.includes('.'));
  const nested = dotted.map(([name, type]) =>
    name.split('.').reduceRight((inner, key) => objectType([[key, inner]]), type),
  );
  return `(${[...(plain.length ? [objectType(plain)] : []), ...nested].join(' & ')}) | ${flat}`;
}

const objectType = (fields: readonly (readonly [string, string])[]): string =>
  fields.length
    ? `{ ${fields.map(([name, type]) => `${exportName(name)}: ${type}`).join('; ')} }`
    : '{}';

function variableType(
  { type, isDeclared, values, fields }: InputVariable,
  takesTemporal: boolean,
): string {
  const date = takesTemporal ? `Date | ${TEMPORAL_TEXT} | ${TEMPORAL}` : DATE;
  // Editors offer the known strings only if the union does not collapse to `string`.
  const text = values?.length ? [...values.map(quote), '(string & {})'].join(' | ') : 'string';
  const scalars = new Map([
    ['string', isDeclared ? text : `${text} | number | boolean`],
    ['integer', NUMBER],
    ['number', NUMBER],
    ['boolean', 'boolean'],
    ['date', date],
    ['time', date],
    ['datetime', date],
    ['duration', DURATION],
  ]);
  const choices = type.split(' | ').map((choice) => {
    const [, scalar, sizes] = /^(.*?)(?: (?:vector|matrix)\[(.*)\])?$/s.exec(choice)!;
    const item = scalars.get(scalar!) ?? ANYTHING;
    return sizes ? sizes.split(',').reduceRight(listType, item) : item;
  });
  const value = [...new Set(choices)].join(' | ');
  if (!fields?.length) return value;
  return objectType([['value', value], ...fields.map((name) => [name, 'string'] as const)]);
}

function listType(item: string, size: string): string {
  const length = Number(size);
  return length <= LONGEST_TUPLE
    ? `readonly [${Array(length).fill(item).join(', ')}]`
    : `readonly (${item})[]`;
}
