import { report, type Call, type CallOptions, type Result, type Scope } from './call.js';
import type { Pattern, Selection } from './format.js';
import { readProperty } from './values.js';

declare const console: { warn(...data: unknown[]): void };

/** Formats a message. Errors wait for the end, so that nothing catches what a strict `onError` throws. */
export function run(
  scope: Scope,
  id: string,
  message: Pattern | Selection,
  values: unknown,
  options: CallOptions,
): unknown {
  const call: Call = { scope, id, values, options, locals: [], errors: [], source: '' };
  let output;
  try {
    const pattern =
      typeof message[0] === 'object' ? select(call, message as Selection) : (message as Pattern);
    output = (options.render ?? renderText)(call, pattern);
  } catch (cause) {
    report(call, 'invalid-message', cause);
  }
  for (const error of call.errors) (options.onError ?? console.warn)(error);
  return output;
}

/** The variants are in order of preference, so the first that matches is the best. */
function select(call: Call, message: Selection): Pattern {
  const matches = message[0].map((index) => {
    const { value, keys } = resolve(call, index);
    if (!keys) {
      // Only `:string` lets a value through that cannot select: an object with no text.
      if (value) report(call, 'bad-operand');
      report(call, 'bad-selector');
    }
    return keys;
  });
  const isMatch = (variant: Pattern, place: number) =>
    place &&
    matches.every(
      (keys, column) => variant[column] === 0 || keys?.includes(variant[column] as string),
    );
  return message.find(isMatch)!.slice(matches.length);
}

/** The value of a table entry. A declaration is evaluated at most once, on first need. */
export function resolve(call: Call, index: number): Result {
  const { scope, locals } = call;
  const [formatter, source, operand, settings, slot] = scope.table[index]!;
  let result = slot && locals[slot];
  if (!result) {
    let value = typeof operand === 'number' ? resolve(call, operand).value : undefined;
    call.source = source;
    if (typeof operand === 'string') value = readVariable(call, operand);
    const step = (scope.steps[index] ??= formatter(scope, settings as never));
    try {
      result = step(value, call) || report(call, 'bad-operand');
    } catch (cause) {
      result = report(call, 'function-error', cause);
    }
    if (slot) locals[slot] = result;
  }
  call.source = source;
  return result;
}

export function readVariable(call: Call, name: string, read = readProperty): unknown {
  let value, cause;
  try {
    value = read(call.values, name);
  } catch (thrown) {
    cause = thrown;
  }
  if (value === undefined) report(call, 'unresolved-variable', cause);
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
