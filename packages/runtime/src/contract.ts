import type { ErrorTag, MessageError } from '@mf2kit/model';

export type Direction = 'ltr' | 'rtl' | 'auto';

/** What a function is told about the expression that calls it. */
export interface FunctionContext {
  /** The message's locales, in canonical form. */
  readonly locales: readonly string[];
  readonly localeMatcher: 'best fit' | 'lookup';
  /** The direction of the first locale's script. */
  readonly localeDir: Direction;
  /** The message's default time zone, if it was given one. */
  readonly timeZone: string | undefined;
  /** From `u:dir`, on this expression or on its operand. */
  readonly dir: Direction | undefined;
  /** From `u:id`. */
  readonly id: string | undefined;
  /** The expression as its fallback shows it, such as `$count`. */
  readonly source: string;
  /** The options that are literals, not variables. */
  readonly literalOptionKeys: ReadonlySet<string>;
  /** Lasts from call to call of this one expression. Key an entry by the function that owns it. */
  readonly memo: Map<unknown, unknown>;
  /** Reports an error and goes on. To fail instead, throw. */
  onError(error: unknown): void;
  onError(tag: string | ErrorTag, message: string): void;
}

/** What a function returns. */
export interface MessageValue {
  readonly type: string;
  /** Without one, the text is isolated as being of unknown direction. */
  readonly dir?: Direction;
  /** The options that a later function may inherit. */
  readonly options?: Readonly<object>;
  toString?(): string;
  toParts?(): MessageExpressionPart[];
  /** What a later function gets as its operand or option. */
  valueOf?(): unknown;
  /** The keys that match, best first. It may list keys that the message does not have. */
  selectKeys?(keys: ReadonlySet<string>): readonly string[];
  /** The best of the given keys. Used if there is no `selectKeys`, and asked again for the next best. */
  selectKey?(keys: Set<string>): string | null;
}

/** Operands and options come as the caller gave them, or as a `MessageValue` from a declaration. */
export interface MessageFunction {
  (context: FunctionContext, options: Record<string, unknown>, operand?: unknown): MessageValue;
  readonly signature?: Signature;
}

/** The values that an operand, an option or a key may have. */
export interface ValueType<T = unknown> {
  /** Its name for the type checker: `string`, `integer`, `number vector[2]`, `unknown`… */
  readonly name: string;
  /** Converts a value, or gives `undefined` to reject it. */
  read(value: unknown): T | undefined;
  /** How errors describe it, if neither its `values` nor its `name` will do. */
  readonly expected?: string;
  /** The values that editors offer and errors suggest. */
  readonly values?: readonly string[];
  /** The options that an operand brings along, if they are not in its `options`. */
  optionsOf?(operand: object): object | undefined;
}

export interface OptionType<T = unknown> extends ValueType<T> {
  /** Without a good value, the expression fails. */
  readonly required?: boolean;
  /** It may be left out, but a bad value fails the expression instead of being ignored. */
  readonly strict?: boolean;
  /** Set by a variable or inherited, it is a Bad Option, and the value cannot select. */
  readonly literal?: boolean;
  /** It is part of the operand, as a currency is: needed if the operand lacks it, and fixed if not. */
  readonly ofOperand?: boolean;
}

/** A type, or the list of the strings that are allowed. */
export type OptionSpec = OptionType | readonly string[];

/** What a function declares, for the runtime, the checker, generated types and editors alike. */
export interface Signature {
  /** Left out if the function takes none. */
  readonly operand?: ValueType;
  readonly options?: Readonly<Record<string, OptionSpec>>;
  /** The options that it takes over from its operand. */
  readonly inherits?: Readonly<Record<string, OptionSpec>>;
  /** The type name of its value as an operand; by default, that of its own operand. */
  readonly result?: string;
  /** The variant keys that it knows. Left out if it cannot select. */
  readonly keys?: ValueType | readonly string[];
  /** A failed operand raises no further error: it shows as its fallback and matches only `*`. */
  readonly passesFailure?: boolean;
}

/** Gives a value to use instead of the fallback, another error, or `undefined` to pass. */
export type RecoveryHandler = (error: MessageError) => unknown;

export type ErrorHandler = (error: MessageError) => void;

/** Loose enough for functions that were typed against `messageformat`'s own context. */
export type Functions = Readonly<Record<string, MessageFunction | CallableFunction>>;

export interface MessageFormatOptions {
  /** Functions by name, without the colon. */
  functions?: Functions;
  /** Whether placeholders are wrapped in Unicode isolates. By default they are. */
  bidiIsolation?: 'default' | 'none';
  /** The direction of the message; by default, that of its locale. */
  dir?: Direction;
  localeMatcher?: 'best fit' | 'lookup';
  /** The zone of dates and times that set none; by default, the host's. */
  timeZone?: string;
  /** Tried in order when a value would become a fallback. */
  recover?: readonly RecoveryHandler[];
  /** The message's id, for `describe`. */
  id?: string;
  /** The MF2 that the data model was parsed from, for `describe`. */
  sourceText?: string;
}

export type Locales =
  | string
  | { toString(): string }
  | readonly (string | { toString(): string })[]
  | undefined;

export type MessagePart =
  | MessageTextPart
  | MessageBidiIsolationPart
  | MessageMarkupPart
  | MessageFallbackPart
  | MessageExpressionPart;

export interface MessageTextPart {
  type: 'text';
  value: string;
}

export interface MessageBidiIsolationPart {
  type: 'bidiIsolation';
  value: '\u2066' | '\u2067' | '\u2068' | '\u2069';
}

export interface MessageMarkupPart {
  type: 'markup';
  kind: 'open' | 'standalone' | 'close';
  name: string;
  id?: string;
  options?: Record<string, unknown>;
}

export interface MessageFallbackPart {
  type: 'fallback';
  source: string;
}

/** A formatted value: `string`, `number`, `datetime`, a plugin's type, or `unknown` for any other object. */
export interface MessageExpressionPart {
  type: string;
  locale?: string;
  dir?: 'ltr' | 'rtl';
  id?: string;
  value?: unknown;
  parts?: { type: string; value?: unknown }[];
}
