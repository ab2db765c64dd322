import { Failure, type Call } from './call.js';
import type { ErrorHandler } from './contract.js';
import { isolateOf, renderPlaceholder, textOf } from './placeholder.js';
import { finishCall, startCall, type PreparedMessage } from './prepare.js';

export function formatMessage(
  message: PreparedMessage,
  values?: object,
  onError?: ErrorHandler,
): string {
  if (message.text !== undefined) return message.text;
  const call = startCall(message, values);
  let output = '';
  for (const part of message.choosePattern(call)) {
    if (typeof part === 'string') {
      output += part;
    } else if (part.resolve) {
      const result = part.resolve(call);
      output +=
        typeof result === 'string'
          ? isolated(call, result, result)
          : renderPlaceholder(call, part, result, renderText);
    } else {
      // Markup has no text, but its errors are the same as in parts.
      part.resolveOptions(call);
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
