// The types that signatures are written in. Each is a plain object: a plugin can write its own.
import { MessageError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import type { OptionType, ValueType } from './contract.js';
import { toText, unwrap } from './values.js';

export { datetime, type DateTime } from './read-date.js';

/** A number that keeps every digit: a string holds one that is too long for a double. */
export type Decimal = number | bigint | string;

/** Any value but `undefined`. */
export const unknown: ValueType<{} | null> = { name: 'unknown', read: (value) => value };

/** Anything that has a text, numbers and booleans included. */
export const string: ValueType<string> = { name: 'string', read: toText };

export const boolean: ValueType<boolean> = {
  name: 'boolean',
  values: ['true', 'false'],
  read: (value) =>
    value === true || value === 'true'
      ? true
      : value === false || value === 'false'
        ? false
        : undefined,
};

/** A number, a BigInt, or a string in the syntax of a JSON number, with no digit lost. */
export const decimal: ValueType<Decimal> = {
  name: 'number',
  read(value) {
    if (typeof value === 'number') return Number.isNaN(value) ? undefined : value;
    if (typeof value === 'bigint') return value;
    // The specification's number-literal.
    if (typeof value !== 'string' || !/^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(value))
      return undefined;
    const nearest = Number(value);
    if (!Number.isFinite(nearest))
      throw new MessageError('limit', `The number ${show(value)} is too large`);
    // Newer engines would show a string's trailing zeros, whatever the options say.
    const trimmed = value.replace(/\.0+$|(\.\d*[1-9])0+$/, '$1');
    // A double holds any 15 digits. Intl too reads as zero what is too small for one.
    return nearest === 0 || /^[-\d.]{1,15}(e[-+]?\d\d?)?$/i.test(trimmed) ? nearest : trimmed;
  },
};

/** The same values as `decimal`, as the nearest JavaScript number. */
export const number: ValueType<number> = {
  name: 'number',
  read(value) {
    const exact = decimal.read(value);
    return exact === undefined ? exact : Number(exact);
  },
};

/** A whole number that JavaScript holds exactly. */
export const integer: ValueType<number> = {
  name: 'integer',
  read(value) {
    const read = number.read(value);
    return Number.isSafeInteger(read) ? read : undefined;
  },
};

/** The specification's digit size option, within bounds. */
export const digitSize = (least = 0, most = 99): ValueType<number> => ({
  name: 'integer',
  expected: `an integer from ${least} to ${most}`,
  read(value) {
    const size = /^(0|[1-9]\d?)$/.test(toText(value)!) ? Number(value) : -1;
    return size >= least && size <= most ? size : undefined;
  },
});

/** One of some strings. As an option or as keys, the bare list means the same. */
export const oneOf = <const Value extends string>(
  ...values: readonly Value[]
): ValueType<Value> => ({
  name: 'string',
  values,
  read(value) {
    const text = toText(value) as Value;
    return values.includes(text) ? text : undefined;
  },
});

/** A string that fits a pattern; `expected` describes it in errors. */
export const matching = (pattern: RegExp, expected: string): ValueType<string> => ({
  name: 'string',
  expected,
  read: (value) => (typeof value === 'string' && value.search(pattern) >= 0 ? value : undefined),
});

/** An array of one type, and of one length if that is given. */
export const listOf = <Item>(item: ValueType<Item>, length?: number): ValueType<Item[]> => ({
  name: item.name.includes(' vector[')
    ? item.name.replace(' vector[', ` matrix[${length ?? '*'}, `)
    : `${item.name} vector[${length ?? '*'}]`,
  read(value) {
    if (!Array.isArray(value) || (length ?? value.length) !== value.length) return undefined;
    const items: Item[] = [];
    for (const each of value) {
      const read = item.read(unwrap(each));
      if (read === undefined) return undefined;
      items.push(read);
    }
    return items;
  },
});

/** Makes an option one that must be given. */
export const required = <Value>(
  type: OptionType<Value>,
): OptionType<Value> & { required: true } => ({
  ...type,
  required: true,
});

/** Makes an option one that must be written as a literal. */
export const literal = <Type extends OptionType>(type: Type): Type => ({ ...type, literal: true });
