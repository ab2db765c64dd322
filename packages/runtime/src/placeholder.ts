import { MessageFunctionError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import {
  exposed,
  fail,
  Failure,
  report,
  Resolved,
  toFunctionError,
  type Call,
  type PreparedExpression,
} from './call.js';
import type { MessageBidiIsolationPart } from './contract.js';
import { findFunction, prepareFunction } from './expression.js';
import { isDate, isObject, toText } from './values.js';

/**
 * Turns a placeholder's result into output with `render`, which may throw. Then a `recover`
 * handler's replacement gets one try, and after that comes the fallback.
 */
export function renderPlaceholder<Output>(
  call: Call,
  placeholder: PreparedExpression,
  result: unknown,
  render: (call: Call, result: unknown, source: string) => Output,
  isReplacement?: boolean,
): Output {
  try {
    const annotated = result instanceof Resolved ? result : annotate(call, placeholder, result);
    return render(call, annotated, placeholder.source);
  } catch (thrown) {
    const error = toFunctionError(thrown);
    if (isReplacement) report(call.setting, placeholder, error);
    const outcome = isReplacement ? new Failure(error) : fail(call, placeholder, error);
    return renderPlaceholder(call, placeholder, outcome, render, true);
  }
}

/** With no function, a number formats as `:number` and a date as `:datetime`. */
function impliedFunction(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (isDate(value)) return 'datetime';
  const temporal =
    isObject(value) &&
    /^Temporal\.(?:Plain(Date|Time)$)?/.exec(value[Symbol.toStringTag] as string);
  return temporal ? (temporal[1]?.toLowerCase() ?? 'datetime') : undefined;
}

function annotate(call: Call, placeholder: PreparedExpression, result: unknown): unknown {
  const name = impliedFunction(result);
  if (!name) return result;
  const { setting } = call;
  return ((placeholder.implied ??= {})[name] ??= findFunction(setting, name)
    ? prepareFunction(setting, placeholder, { name })
    : localize)(call, result);
}

const DATE_FIELDS = {
  year: 'numeric',
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
} as const;

/** Gives the text of `:number` or `:datetime` in a runtime that was not given them. */
function localize({ setting: { locales, localeDir, options } }: Call, value: unknown): Resolved {
  if ((isObject(value) && !isDate(value)) || Number.isNaN(Number(value))) {
    throw new MessageFunctionError(
      'bad-operand',
      `${value} cannot be formatted without a function`,
    );
  }
  const text = (value as Date).toLocaleString([...locales, 'en'], {
    ...DATE_FIELDS,
    timeZone: options.timeZone,
  });
  return new Resolved(
    { type: isDate(value) ? 'datetime' : 'number', toString: () => text },
    localeDir,
  );
}

export function textOf(result: unknown, source: string): string {
  const value = exposed(result);
  const text = toText(value);
  if (text !== undefined) return text;
  throw result instanceof Resolved
    ? new MessageFunctionError('not-formattable', `The function of ${source} gives no text`)
    : new MessageFunctionError('bad-operand', `${source} is ${show(value)}, which has no text`);
}

/** The isolate that the default bidi strategy opens before a result, if any. */
export function isolateOf(
  { setting: { options, localeDir } }: Call,
  result: unknown,
): MessageBidiIsolationPart['value'] | '' {
  if (options.bidiIsolation === 'none') return '';
  if (!(result instanceof Resolved)) return '\u2068';
  if (result.dir !== 'ltr') return result.dir === 'rtl' ? '\u2067' : '\u2068';
  return result.isolate || (options.dir ?? localeDir) !== 'ltr' ? '\u2066' : '';
}
