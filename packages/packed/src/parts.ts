import { report, type Call, type CallOptions, type PackedOptions, type Result } from './call.js';
import type { Pattern } from './format.js';
import { markup } from './formatters/markup.js';
import type { PackedFunction } from './message.js';
import type { IsolatePart, MarkupPart, Part, ValuePart } from './part-types.js';
import { resolve } from './run.js';
import type { MessageArguments, Translate } from './types.js';
import { isObject } from './values.js';

type AnyFormat = (values?: object, options?: CallOptions) => string | Part[];

/** Formats to the parts that `MessageFormat` gives. It is no method, so that only apps that use it carry it. */
export function formatToParts<Messages, Id extends keyof Messages & string>(
  t: Translate<Messages>,
  id: Id,
  ...args: MessageArguments<Messages[Id]>
): Part[];
export function formatToParts<Values>(
  message: PackedFunction<Values>,
  ...args: MessageArguments<NoInfer<Values>>
): Part[];
export function formatToParts(
  given: CallableFunction,
  first?: unknown,
  second?: unknown,
  third?: unknown,
): Part[] {
  if (!('has' in given))
    return asParts((given as AnyFormat)(first as object, forParts(second as PackedOptions)));
  const t = given as Translate;
  const id = first as string;
  const output = t(id, second as object, forParts(third as PackedOptions, t));
  return typeof output === 'string' && !t.has(id)
    ? [{ type: 'fallback', source: output.slice(1, -1) }]
    : asParts(output);
}

const forParts = (options?: PackedOptions, defaults?: PackedOptions): CallOptions => ({
  bidiIsolation: options?.bidiIsolation ?? defaults?.bidiIsolation,
  timeZone: options?.timeZone ?? defaults?.timeZone,
  onError: options?.onError ?? defaults?.onError,
  render: renderParts,
  keepsValue: isObject,
});

/** A message that is only text gives a string. */
const asParts = (output: string | Part[]): Part[] =>
  typeof output !== 'string' ? output : output ? [{ type: 'text', value: output }] : [];

function renderParts(call: Call, pattern: Pattern): Part[] {
  const parts: Part[] = [];
  for (const item of pattern) {
    if (typeof item === 'string') {
      parts.push({ type: 'text', value: item });
      continue;
    }
    // Markup needs no value, and its part is in the table.
    const entry = call.scope.table[item]!;
    if (entry[0] === markup) {
      parts.push(copyOf(entry[3] as MarkupPart));
      continue;
    }
    const result = resolve(call, item);
    if (result.pieces) for (const piece of result.pieces) parts.push(piece.part!);
    else if (result.part) parts.push(copyOf(result.part as MarkupPart));
    else {
      const isolate = call.options.bidiIsolation !== 'none' && (result.isolate ?? '\u2068');
      if (isolate) parts.push({ type: 'bidiIsolation', value: isolate } as IsolatePart);
      const part = partOf(call, result);
      parts.push(result.attributes ? Object.assign(part, result.attributes) : part);
      if (isolate) parts.push({ type: 'bidiIsolation', value: '\u2069' });
    }
  }
  return parts;
}

/** The caller may change a part, and this one belongs to the table. */
function copyOf({ type, kind, name, id, options }: MarkupPart): MarkupPart {
  const part: MarkupPart = { type, kind, name };
  if (id !== undefined) part.id = id;
  if (options) part.options = { ...options };
  return part;
}

function partOf(call: Call, { value, text, printer }: Result): Part {
  const { locale, dir = 'ltr' } = call.scope;
  if (printer) {
    // Hermes on iOS has no parts for numbers.
    const parts = printer.formatToParts?.(value as number) ?? [{ type: 'literal', value: text! }];
    // V8's parts of a time have a narrow space where its string has a plain one.
    let end = 0;
    for (const part of parts) part.value = text!.slice(end, (end += part.value.length));
    const type = printer instanceof Intl.DateTimeFormat ? 'datetime' : 'number';
    return { type, locale, parts, dir } as ValuePart;
  }
  if (text !== undefined) return { type: 'string', locale, value: text };
  if (isObject(value)) return { type: 'unknown', value };
  if (value !== undefined) report(call, 'bad-operand');
  return { type: 'fallback', source: call.source! };
}
