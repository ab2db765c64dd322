// A placeholder with no function formats a number as `:number` and a date as `:datetime`.
import type { Call, PreparedExpression } from './call.js';
import { findFunction, prepareFunction } from './expression.js';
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
  const apply = ((placeholder.implied ??= {})[name] ??=
    (!findFunction(setting, name) && setting.standIn) ||
    prepareFunction(setting, placeholder, { name }));
  return apply(call, value);
}
