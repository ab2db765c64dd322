import { report, type Call, type Result } from './call.js';
import type { Pattern, Selection } from './format.js';
import { isObject } from './values.js';

/** Formats a message that is more than text. It throws only if the message is malformed. */
export function run(call: Call, message: Pattern | Selection): unknown {
  while (typeof message[0] === 'object') {
    const keys = message[0];
    const result = resolve(call, message[1] as number);
    if (result.key === undefined) {
      // This reports an object that `:string` let through, though it has no text.
      textOf(call, result);
      report(call, 'bad-selector');
    }
    // The first key that matches is the best. With no match, this is the catch-all's place.
    message = message[
      3 + keys.findIndex((key) => key === result.key || key === result.category)
    ] as Pattern;
  }
  return (call.options.render ?? renderText)(call, message as Pattern);
}

/** The value of a table entry. A declaration is evaluated at most once, on first need. */
export function resolve(call: Call, index: number): Result {
  const entry = call.scope.table[index]!;
  // An array pattern would go through an iterator, which is slower.
  const { 0: formatter, 1: source, 2: variable, 3: settings, 4: slot } = entry;
  let result = slot && call.locals[slot];
  call.source = source;
  if (!result) {
    const operand = variable && readVariable(call, variable);
    try {
      const step = (entry.step ??= formatter(call.scope, settings as never));
      result = step(operand, call) || report(call, 'bad-operand');
    } catch (cause) {
      result = report(call, 'function-error', cause);
    }
    if (slot) call.locals[slot] = result;
  }
  return result;
}

/** Reads an own property of the values, or a getter of their class. */
export function readVariable(call: Call, name: string): unknown {
  const { values } = call;
  let value;
  try {
    if (isObject(values) && (Object.hasOwn(values, name) || values.__lookupGetter__!(name)))
      value = values[name];
  } catch {
    // A getter that throws gives no value, nor does an object with no prototype to ask.
  }
  if (value === undefined) report(call, 'unresolved-variable');
  return value;
}

function renderText(call: Call, pattern: Pattern): string {
  let text = '';
  for (const item of pattern)
    text += typeof item === 'string' ? item : textOf(call, resolve(call, item));
  return text;
}

/** The text of the placeholder that was resolved last, or else its fallback, with the isolates around it. */
export function textOf(call: Call, { value, text, isolate = '\u2068' }: Result): string {
  if (text === undefined) {
    if (value !== undefined) report(call, 'bad-operand');
    text = `{${call.source}}`;
  }
  return isolate && call.options.bidiIsolation !== 'none' ? `${isolate}${text}\u2069` : text;
}
