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
import { annotate } from './implied.js';
import { toText } from './values.js';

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

export function textOf(result: unknown, source: string): string {
  const value = exposed(result);
  const text = toText(value);
  if (text !== undefined) return text;
  throw result instanceof Resolved
    ? new MessageFunctionError('not-formattable', `The function of ${source} has no text`)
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
