import { report, type Call, type Result } from './call.js';
import type { Pattern, Selection } from './format.js';
import { readProperty } from './values.js';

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
    // Of two keys that match, the later is the better. With no match, this is the catch-all's place.
    message = message[
      3 + Math.max(keys.indexOf(result.key!), keys.indexOf(result.category!))
    ] as Pattern;
  }
  return (call.options.render ?? renderText)(call, message as Pattern);
}

/** The value of a table entry. A declaration is evaluated at most once, on first need. */
export function resolve(call: Call, index: number): Result {
  const entry = call.scope.table[index]!;
  const [formatter, source, operand, settings, slot] = entry;
  let result = slot && call.locals[slot];
  if (!result) {
    let value = typeof operand === 'number' ? resolve(call, operand).value : undefined;
    call.source = source;
    if (typeof operand === 'string') value = readVariable(call, operand);
    try {
      const step = (entry.step ??= formatter(call.scope, settings as never));
      result = step(value, call) || report(call, 'bad-operand');
    } catch (cause) {
      result = report(call, 'function-error', cause);
    }
    if (slot) call.locals[slot] = result;
  }
  call.source = source;
  return result;
}

export function readVariable(call: Call, name: string): unknown {
  let value;
  try {
    value = readProperty(call.values, name);
  } catch {
    // A getter that throws gives no value.
  }
  if (value === undefined) report(call, 'unresolved-variable');
  return value;
}

function renderText(call: Call, pattern: Pattern): string {
  let output = '';
  for (const item of pattern)
    output += typeof item === 'string' ? item : textOf(call, resolve(call, item));
  return output;
}

/** The text of the placeholder that was resolved last, or else its fallback, with the isolates around it. */
export function textOf(call: Call, { value, text, isolate = '\u2068' }: Result): string {
  if (text === undefined) {
    if (value !== undefined) report(call, 'bad-operand');
    text = `{${call.source}}`;
  }
  return isolate && call.options.bidiIsolation !== 'none' ? `${isolate}${text}\u2069` : text;
}
