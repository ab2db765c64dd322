import {
  isMessageError,
  MessageFunctionError,
  type Expression,
  type Markup,
  type Message,
  type MessageError,
  type VariableRef,
} from '@mf2kit/model';
import { show, type SpellingCache } from '@mf2kit/model/internal';
import type { Direction, Functions, MessageFormatOptions, MessageValue } from './contract.js';
import { unwrap } from './values.js';

/** What all the expressions of one message share. */
export interface Setting {
  model: Message;
  options: MessageFormatOptions;
  functions: Functions;
  sourceText: string | undefined;
  locales: readonly string[];
  localeDir: Direction;
  /** The declarations so far, by NFC name: one sees only those before it. */
  declared: Map<string, Declared> | undefined;
  /** Formats a bare number or date whose function is missing. `mf2kit` has every function, so it sets none. */
  standIn: StandIn | undefined;
  /** How many calls are in progress: a value or a plugin may format the message again. */
  depth: number;
  /**
   * The errors of those calls. They are delivered when their call ends, so that no plugin can catch
   * what a strict `onError` throws. They are not kept on the call, because a reference to it here
   * makes V8 allocate calls as long-lived objects, which is three times as slow.
   */
  errors: MessageError[];
}

export interface Declared {
  index: number;
  expression: PreparedExpression;
  needs: Declared[];
}

/** One call of `format` or `formatToParts`. */
export interface Call extends SpellingCache {
  setting: Setting;
  values: unknown;
  /** The values of the declarations that were needed so far. */
  locals: unknown[];
  /** Where its own errors start among those of the setting. */
  firstError: number;
}

/** Where in the message something happens. */
export interface Site {
  node: Expression | Markup | VariableRef;
  /** The text of its fallback. */
  source: string;
}

/** A literal, or a variable by its NFC name. */
export interface Reference {
  isLiteral: boolean;
  text: string;
  declared: Declared | undefined;
}

export type Application = (call: Call, operand: unknown) => unknown;

export type StandIn = (call: Call, value: unknown, site: Site) => unknown;

export interface PreparedExpression extends Site {
  node: Expression;
  operand: Reference | undefined;
  apply: Application | undefined;
  /** In a placeholder: the functions for a bare number or date, by name, each prepared on first need. */
  implied: Record<string, StandIn> | undefined;
}

/** A function's result. Only this copy of the runtime ever sees one, so `instanceof` is safe. */
export class Resolved {
  constructor(
    readonly value: MessageValue,
    readonly dir: Direction | undefined,
    /** From `u:dir`, here or on the operand. */
    readonly setDir?: Direction,
    readonly isolate?: boolean,
    readonly id?: string,
  ) {}
}

/** The specification's fallback value. */
export class Failure {
  constructor(
    readonly error: MessageError,
    readonly isQuiet?: boolean,
  ) {}
}

/** What a function gets to see of an expression's result. */
export const exposed = (result: unknown): unknown =>
  result instanceof Resolved ? result.value : result;

/** Sets a field that logs do not print. A frozen error stays as it is. */
function hide(error: MessageError, name: 'node' | 'origin', value: unknown): void {
  Reflect.defineProperty(error, name, { value, configurable: true });
}

function place(error: MessageError, { node, source }: Site): MessageError {
  Reflect.set(error, 'source', source);
  hide(error, 'node', node);
  return error;
}

export function setOrigin(error: MessageError, { setting, values, locals }: Call): void {
  const { model, locales, options, sourceText } = setting;
  hide(error, 'origin', () => ({
    message: model,
    locale: locales[0],
    values,
    id: options.id,
    sourceText,
    declared: (index: number) =>
      locals[index] instanceof Failure ? undefined : unwrap(exposed(locals[index])),
  }));
}

/** Records an error that leaves a result. */
export function report(setting: Setting, site: Site, error: MessageError): void {
  // An error that a plugin reports after the call has ended is dropped.
  if (setting.depth) setting.errors.push(place(error, site));
}

/** Records an error that leaves no result, unless a `recover` handler gives one. */
export function fail(call: Call, site: Site, error: MessageError): unknown {
  for (const handler of call.setting.options.recover ?? []) {
    try {
      setOrigin(place(error, site), call);
      const outcome = handler(error);
      if (isMessageError(outcome)) error = outcome;
      else if (outcome !== undefined) return outcome;
    } catch (thrown) {
      report(call.setting, site, toFunctionError(thrown));
    }
  }
  report(call.setting, site, error);
  return new Failure(error);
}

/** The one place where whatever a plugin or a getter threw becomes an error of ours. */
export function toFunctionError(cause: unknown): MessageError {
  let tag = 'function-error';
  let reason = `A function threw ${show(cause)}`;
  try {
    // An error that already has a source belongs to another call, so it is wrapped too.
    const isOurs = isMessageError(cause) && (cause.is(tag) || cause.is('limit'));
    if (isOurs && !cause.source && Object.isExtensible(cause)) return cause;
    const { type, message, tags, see } = cause as MessageError;
    if (typeof message === 'string') reason = message;
    if (isOurs) tag = { lineage: tags, see } as never;
    else if (
      /^(bad-(operand|option|variant-key)|unsupported-operation|not-formattable)$/.test(type)
    )
      tag = `${type}`;
  } catch {
    // Reading the thrown value's fields threw too.
  }
  return new MessageFunctionError(tag, reason, { cause });
}
