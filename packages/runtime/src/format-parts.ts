import { MessageFunctionError } from '@mf2kit/model';
import { Failure, report, Resolved, toFunctionError, type Call } from './call.js';
import type {
  ErrorHandler,
  MessageExpressionPart,
  MessageMarkupPart,
  MessagePart,
} from './contract.js';
import { MAX_RESULT_LENGTH, reportTooLong } from './length-limit.js';
import { resolveOptions } from './options.js';
import { isolateOf, renderPlaceholder, textOf } from './placeholder.js';
import {
  choosePattern,
  finishCall,
  startCall,
  type PreparedMarkup,
  type PreparedMessage,
} from './prepare.js';
import { resolveExpression } from './resolve.js';
import { isObject, unwrap } from './values.js';

export function formatMessageToParts(
  message: PreparedMessage,
  values?: object,
  onError?: ErrorHandler,
): MessagePart[] {
  const call = startCall(message, values);
  let output: MessagePart[] = [];
  let length = 0;
  for (const part of choosePattern(call, message)) {
    if (typeof part === 'string') output.push({ type: 'text', value: part });
    else if ('options' in part) output.push(markupPart(call, part));
    else {
      for (const each of renderPlaceholder(
        call,
        part,
        resolveExpression(call, part),
        renderParts,
      )) {
        output.push(each);
        const { value } = each as MessageExpressionPart;
        if (typeof value === 'string') length += value.length;
      }
      if (length > MAX_RESULT_LENGTH) {
        reportTooLong(call, part);
        output = [{ type: 'fallback', source: '\ufffd' }];
        break;
      }
    }
  }
  finishCall(call, onError);
  return output;
}

function renderParts(call: Call, result: unknown, source: string): MessagePart[] {
  const locale = call.setting.locales[0]!;
  let parts: MessagePart[];
  if (result instanceof Resolved) parts = resolvedParts(result, source, locale);
  else if (result instanceof Failure) parts = [{ type: 'fallback', source }];
  // An object stays whole, so that an element of a UI framework can be a value.
  else if (isObject(result)) parts = [{ type: 'unknown', value: result }];
  else parts = [{ type: 'string', locale, value: textOf(result, source) }];
  const value = isolateOf(call, result);
  return value
    ? [{ type: 'bidiIsolation', value }, ...parts, { type: 'bidiIsolation', value: '\u2069' }]
    : parts;
}

function resolvedParts(result: Resolved, source: string, locale: string): MessageExpressionPart[] {
  const { value, dir, id } = result;
  const parts = value.toParts
    ? value.toParts()
    : [{ type: value.type, locale, value: textOf(result, source) }];
  return [...parts].map((given) => {
    if (typeof given?.type !== 'string') {
      throw new MessageFunctionError('not-formattable', `A part of ${source} has no type`);
    }
    const part: MessageExpressionPart = Object.assign({}, given);
    if (dir === 'ltr' || dir === 'rtl') part.dir = dir;
    if (id !== undefined) part.id = id;
    return part;
  });
}

function markupPart(call: Call, markup: PreparedMarkup): MessageMarkupPart {
  const { options, id } = resolveOptions(call, markup, markup.options);
  const { kind, name, options: written } = markup.node;
  const part: MessageMarkupPart = { type: 'markup', kind, name };
  if (id !== undefined) part.id = id;
  try {
    const entries = written && Object.entries(options).map(([key, value]) => [key, unwrap(value)]);
    if (entries?.length) part.options = Object.fromEntries(entries);
  } catch (thrown) {
    report(call.setting, markup, toFunctionError(thrown));
  }
  return part;
}
