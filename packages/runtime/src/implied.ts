// A placeholder with no function formats a number as `:number` and a date as `:datetime`.
import { MessageFunctionError } from '@mf2kit/model';
import { Resolved, type Call, type PreparedExpression } from './call.js';
import type { MessageValue } from './contract.js';
import { findFunction, prepareFunction } from './expression.js';
import { partsOf } from './intl-parts.js';
import { intlKey, memoize } from './memoize.js';
import { isDate, isObject } from './values.js';

function impliedFunction(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (isDate(value)) return 'datetime';
  const temporal =
    isObject(value) &&
    /^Temporal\.(?:Plain(Date|Time)$)?/.exec(value[Symbol.toStringTag] as string);
  return temporal ? (temporal[1]?.toLowerCase() ?? 'datetime') : undefined;
}

export function annotate(call: Call, placeholder: PreparedExpression, value: unknown): unknown {
  const name = impliedFunction(value);
  if (!name) return value;
  const { setting } = call;
  return ((placeholder.implied ??= {})[name] ??= findFunction(setting, name)
    ? prepareFunction(setting, placeholder, { name })
    : localize)(call, value);
}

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

/** Stands in for those two in a runtime that was not given them, such as a compiled message's. */
function localize({ setting: { locales, localeDir, options } }: Call, value: unknown): Resolved {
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
