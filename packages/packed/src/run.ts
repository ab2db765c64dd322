import { report, type Call, type Result } from './call.js';
import type { Pattern, Selection } from './format.js';
import { readProperty } from './values.js';

/** Formats a message that is more than text. It throws only if the message is malformed. */
export const run = (call: Call, message: Pattern | Selection): unknown =>
  (call.options.render ?? renderText)(
    call,
    typeof message[0] === 'object' ? select(call, message as Selection) : (message as Pattern),
  );

/** The variants are in order of preference, so the first that matches is the best. */
function select(call: Call, message: Selection): Pattern {
  const matches = message[0].map((index) => {
    const result = resolve(call, index);
    if (!result.keys) {
      // This reports an object that `:string` let through, though it has no text.
      textOf(call, result);
      report(call, 'bad-selector');
    }
    return result.keys;
  });
  return message
    .find(
      (variant, place) =>
        place &&
        matches.every(
          (keys, column) => variant[column] === 0 || keys?.includes(variant[column] as string),
        ),
    )!
    .slice(matches.length);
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

export function readVariable(call: Call, name: string, read = readProperty): unknown {
  try {
    const value = read(call.values, name);
    if (value !== undefined) return value;
    report(call, 'unresolved-variable');
  } catch (cause) {
    report(call, 'unresolved-variable', cause);
  }
  return undefined;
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
