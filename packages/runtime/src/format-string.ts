import { Failure, type Call } from './call.js';
import type { ErrorHandler } from './contract.js';
import { MAX_RESULT_LENGTH, reportTooLong } from './length-limit.js';
import { resolveOptions } from './options.js';
import { isolateOf, renderPlaceholder, textOf } from './placeholder.js';
import { choosePattern, finishCall, startCall, type PreparedMessage } from './prepare.js';
import { resolveExpression } from './resolve.js';

export function formatMessage(
  message: PreparedMessage,
  values?: object,
  onError?: ErrorHandler,
): string {
  if (message.text !== undefined) return message.text;
  const call = startCall(message, values);
  let output = '';
  const pattern = choosePattern(call, message);
  for (let index = 0; index < pattern.length; index++) {
    const part = pattern[index]!;
    if (typeof part === 'string') {
      output += part;
    } else if ('apply' in part) {
      const result = resolveExpression(call, part);
      const text =
        typeof result === 'string' && result.length < MAX_RESULT_LENGTH
          ? isolated(call, result, result)
          : renderPlaceholder(call, part, result, renderText);
      if (output.length + text.length > MAX_RESULT_LENGTH) {
        reportTooLong(call, part);
        output = '{\ufffd}';
        break;
      }
      output += text;
    } else {
      // Markup has no text, but its errors are the same as in parts.
      resolveOptions(call, part, part.options);
    }
  }
  finishCall(call, onError);
  return output;
}

const renderText = (call: Call, result: unknown, source: string): string =>
  isolated(call, result, result instanceof Failure ? `{${source}}` : textOf(result, source));

function isolated(call: Call, result: unknown, text: string): string {
  const isolate = isolateOf(call, result);
  return isolate ? `${isolate}${text}\u2069` : text;
}
