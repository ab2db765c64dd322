import type { Entry, Pattern } from './format.js';
import type { Part } from './part-types.js';

declare const console: { warn(...data: unknown[]): void };

/** An error of a packed message. It has the `type`, `source` and `id` that `MessageFormat` gives. */
export interface PackedError extends Error {
  /** Such as `bad-operand` or `missing-message`. */
  readonly type: string;
  /** The failed expression as its fallback shows it, such as `$count`. */
  readonly source?: string;
  readonly id?: string;
}

export interface PackedOptions {
  /** Whether placeholders are wrapped in Unicode isolates. By default they are. */
  bidiIsolation?: 'default' | 'none';
  /** The zone of dates and times that set none; by default, the host's. */
  timeZone?: string;
  /** Gets every error, after the message is formatted. Without it, errors are warned. */
  onError?(error: PackedError): void;
}

export interface CallOptions extends PackedOptions {
  /** Makes something other than a string of the chosen pattern. */
  render?(call: Call, pattern: Pattern): unknown;
  /** Whether an object in a placeholder with no function stays whole, and is not asked for its text. */
  keepsValue?(value: unknown): boolean;
}

/** An entry with the formatter in place of its name. It keeps what that has prepared. */
export type LinkedEntry = Entry<Formatter> & { step?: Step };

/** A table, and the locale that it is for. */
export interface Scope {
  locale: string;
  dir?: string;
  table: readonly LinkedEntry[];
}

/** One formatting of one message. */
export interface Call {
  scope: Scope;
  id: string;
  values: unknown;
  options: CallOptions;
  /** The values of the declarations that were needed so far, by slot. It starts with room for the first. */
  locals: (Result | undefined)[];
  errors: PackedError[];
  /** The source of the expression that was resolved last, to which errors belong. */
  source?: string;
}

/** The value of an expression. */
export interface Result {
  /** It is `undefined` if the expression failed. */
  value?: unknown;
  /** Left out if the value has none. */
  text?: string;
  /** What printed a number or a date. */
  printer?: Intl.NumberFormat | Intl.DateTimeFormat;
  /** The bidi isolate before it, or `''` for none, if that does not follow from the value. */
  isolate?: string;
  /** The variant key that it equals. It is left out if the value cannot select. */
  key?: string | number | null;
  /** The plural category of a selector. */
  category?: string;
  /** Its part, if that does not follow from the value. */
  part?: Part;
  /** The fields that `u:dir` and `u:id` add to its part. */
  attributes?: object;
  /** What shows in its place in parts and trees. Each has its `part`. */
  pieces?: Result[];
}

/** Gives the result for an operand, which is `undefined` if that failed, or a falsy value for a Bad Operand. */
export type Step = (operand: unknown, call: Call) => Result | undefined | false;

/** Does the work for one table entry that does not depend on the values. */
export type Formatter = (scope: Scope, settings: never) => Step;

/** The formatters that a catalogue uses, by name. */
export type Formatters = Readonly<Record<string, Formatter>>;

/** Records an error, and gives the result of an expression that failed. */
export function report(
  { id, source, errors }: Partial<Call> & Pick<Call, 'errors'>,
  type: string,
  cause?: unknown,
): Result {
  errors.push(Object.assign(new Error([type, source, id].join(' ')), { type, source, id, cause }));
  return {};
}

/** Errors wait for the end of a call, so that nothing catches what a strict `onError` throws. */
export function deliver(errors: readonly PackedError[], options: PackedOptions): void {
  for (const error of errors) (options.onError ?? console.warn)(error);
}
