// A placeholder with no function formats a number as `:number` and a date as `:datetime`.
import type { Call, PreparedExpression, Setting } from './call.js';
import { findFunction, prepareFunction } from './expression.js';
import { isDate, isObject } from './values.js';

function impliedFunction(value: unknown, setting: Setting): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (isDate(value)) return 'datetime';
  const kind = isObject(value) ? `${value[Symbol.toStringTag]}` : '';
  if (!kind.startsWith('Temporal.')) return undefined;
  if (/Duration/.test(kind) && findFunction(setting, 'temporal:duration'))
    return 'temporal:duration';
  return /PlainTime/.test(kind) ? 'time' : /Plain(?!DateTime)/.test(kind) ? 'date' : 'datetime';
}

export function annotate(call: Call, placeholder: PreparedExpression, value: unknown): unknown {
  const { setting } = call;
  const name = impliedFunction(value, setting);
  if (!name) return value;
  const apply = ((placeholder.implied ??= {})[name] ??=
    (!findFunction(setting, name) && setting.standIn) ||
    prepareFunction(setting, placeholder, { name }));
  return apply(call, value, placeholder);
}
