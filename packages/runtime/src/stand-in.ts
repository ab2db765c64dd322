import { MessageFunctionError } from '@mf2kit/model';
import { Resolved, type Call } from './call.js';
import type { MessageValue } from './contract.js';
import { partsOf } from './intl-parts.js';
import { intlKey, memoize } from './memoize.js';
import { isDate, isObject } from './values.js';

const FIELDS = {
  year: 'numeric',
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
} as const;

const formatterOf = /* @__PURE__ */ memoize(
  (locales: readonly string[], type: string, timeZone: string | undefined) =>
    type === 'number'
      ? new Intl.NumberFormat([...locales, 'en'])
      : new Intl.DateTimeFormat([...locales, 'en'], { ...FIELDS, timeZone }),
  (locales, type, timeZone) => intlKey(locales, { type }, timeZone),
);

/** Formats a bare number or date in a runtime without `:number` or `:datetime`, such as a compiled message's. */
export function standIn(
  { setting: { locales, localeDir, options } }: Call,
  value: unknown,
): Resolved {
  if ((isObject(value) && !isDate(value)) || Number.isNaN(Number(value))) {
    throw new MessageFunctionError(
      'bad-operand',
      `${value} cannot be formatted without a function`,
    );
  }
  const type = isDate(value) ? 'datetime' : 'number';
  const formatter = formatterOf(locales, type, options.timeZone);
  const result: MessageValue = {
    type,
    toString: () => formatter.format(value as number),
    toParts: () => [
      {
        type,
        locale: locales[0],
        parts: partsOf<{ type: string; value: string }>(formatter, value as number),
      },
    ],
  };
  return new Resolved(result, localeDir);
}
