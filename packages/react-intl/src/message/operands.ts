// The executor's formatters, with react-intl's habits for the values that MF2 refuses.
import {
  alias,
  amount,
  bare,
  chained,
  date,
  integer,
  list,
  literal,
  markup,
  misplacedMarkup,
  normalizingString,
  number,
  offset,
  string,
  unicode,
  variable,
  type Formatters,
  type PackedError,
} from '@mf2kit/packed';
import { intlObjects } from '../formatters/cache.js';
import type { MessageSettings } from '../types.js';

type Formatter = Formatters[string];
type Step = Formatter extends (...args: never) => infer Result ? Result : never;

/** Stands for `undefined`, which the executor would report. Only a key that is left out is an error here. */
export class NoValue {
  /** @param missing The variable's name, if the values have no such key. */
  constructor(readonly missing?: string) {}
}

const given = (value: unknown): unknown => (value === undefined ? new NoValue() : value);

/** Whether React shows a value, which then stays whole. */
export const isNode = (value: unknown): boolean =>
  Array.isArray(value) || !!(value as { $$typeof?: symbol } | undefined)?.$$typeof;

/** A missing value is an error only in a branch that is taken. It shows as MF1 writes it. */
const lenient =
  (formatter: Formatter, adapt: (step: Step, locale: string) => Step): Formatter =>
  (scope, settings) => {
    const step = adapt(formatter(scope, settings), scope.locale);
    return (operand, call) => {
      if (!(operand instanceof NoValue)) return step(operand, call);
      if (!operand.missing) return step(undefined, call);
      call.errors.push(new Error(`No value was given for "${operand.missing}"`) as PackedError);
      return { value: operand, text: `{${operand.missing}}`, key: null };
    };
  };

const asText = (formatter: Formatter): Formatter =>
  lenient(formatter, (step) => (value, call) => {
    if (isNode(value)) return { value, key: null };
    // These print nothing, but a `select` still knows them by name.
    return value === undefined || value === null || typeof value === 'boolean'
      ? { value: given(value), text: '', key: `${value}` }
      : step(value, call);
  });

const asNumber = (formatter: Formatter): Formatter =>
  lenient(formatter, (step, locale) => (value, call) => {
    const result = step(value, call);
    if (result && (typeof value !== 'string' || formatter !== number)) return result;
    // Anything counts as `Number` reads it, but matches no exact key. A plain `{n}` beside the
    // plural gets its operand from here, and shows it as it was given.
    const text = intlObjects.getNumberFormat(locale).format(NaN);
    return {
      ...(result || { ...(step(Number(value), call) || { text }), key: null }),
      value: given(value),
    };
  });

const asDate = (formatter: Formatter): Formatter =>
  lenient(
    formatter,
    (step) => (value, call) => step(value === undefined ? Date.now() : (value ?? 0), call),
  );

interface Style {
  kind: 'number' | 'date' | 'time';
  /** A name in the provider's `formats`. */
  name?: string;
  /** What MF1 means by the style, if it is a skeleton or a built-in name. */
  options?: Intl.NumberFormatOptions & { scale?: number };
}

/** An MF1 style that MF2 has no options for, or that only the provider's `formats` define. */
const style: Formatter =
  ({ locale }, { kind, name, options }: Style) =>
  (value, call) => {
    const { formats, timeZone } = call.options as MessageSettings;
    const all = { timeZone, ...options, ...formats[kind]?.[name!] };
    const text =
      kind === 'number'
        ? intlObjects
            .getNumberFormat(locale, all as object)
            .format(all.scale ? Number(value) * all.scale : (value as number))
        : intlObjects.getDateTimeFormat(locale, all as object).format(value as number);
    return { value: text, text };
  };

export const formatters: Formatters = {
  alias,
  chained,
  literal,
  markup,
  misplacedMarkup,
  unicode,
  variable,
  amount: /* @__PURE__ */ asNumber(amount),
  bare: /* @__PURE__ */ asText(bare),
  date: /* @__PURE__ */ asDate(date),
  integer: /* @__PURE__ */ asNumber(integer),
  list: /* @__PURE__ */ lenient(list, (step) => step),
  normalizingString: /* @__PURE__ */ asText(normalizingString),
  number: /* @__PURE__ */ asNumber(number),
  offset: /* @__PURE__ */ asNumber(offset),
  string: /* @__PURE__ */ asText(string),
  style: /* @__PURE__ */ lenient(style, (step) => step),
};
