import { MessageFunctionError } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import {
  checkOptions,
  mismatch,
  optionTypesOf,
  toType,
  type OptionValues,
} from './check-options.js';
import type {
  FunctionContext,
  MessageExpressionPart,
  MessageFunction,
  MessageValue,
  OptionSpec,
  Signature,
  ValueType,
} from './contract.js';
import { isObject, unwrap } from './values.js';

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

type ValueOf<Spec> = Spec extends readonly (infer Value)[]
  ? Value
  : Spec extends ValueType<infer Value>
    ? Value
    : never;

type NeededNames<Specs> = {
  [Name in keyof Specs]: Specs[Name] extends { required: true } | { ofOperand: true }
    ? Name
    : never;
}[keyof Specs];

/** The checked and converted options that a function's handlers get. */
export type OptionsOf<Specs> = { readonly [Name in keyof Specs]?: ValueOf<Specs[Name]> } & {
  readonly [Name in NeededNames<Specs>]: ValueOf<Specs[Name]>;
};

/** A signature, and the handlers that carry it out. All but `prepare` run on each call. */
export interface FunctionDefinition<
  Operand,
  Own extends OptionSpecs,
  Inherited extends OptionSpecs,
  State,
  Value,
> extends Signature {
  readonly operand?: ValueType<Operand>;
  readonly options?: Own;
  readonly inherits?: Inherited;
  /** The `type` of its value and its part. By default, `string`. */
  readonly type?: string;
  /** Its text runs in the locale's direction, as numbers and dates do. Otherwise that is unknown. */
  readonly localized?: boolean;
  /**
   * The work that does not depend on the operand. It runs again only when the options change.
   * The other handlers get its result in place of the options.
   */
  prepare?(options: OptionsOf<Own & Inherited>, context: FunctionContext): State;
  /** The value that the other handlers and later functions get, if that is not the operand. */
  resolve?(operand: Operand, state: State, context: FunctionContext): Value;
  /** What later functions get, if that is not the value. It runs only when one asks. */
  passOn?(value: NoInfer<Value>, state: State): unknown;
  format?(value: NoInfer<Value>, state: State, context: FunctionContext): string;
  /** The pieces of the text, for `formatToParts`. */
  formatToParts?(
    value: NoInfer<Value>,
    state: State,
    context: FunctionContext,
  ): { type: string; value?: unknown }[];
  /** The key that matches, or all that do, best first. It needs `keys` in the signature. */
  select?(
    value: NoInfer<Value>,
    state: State,
    keys: ReadonlySet<string>,
  ): string | readonly string[] | null | undefined;
}

export interface DefinedFunction<
  Operand = unknown,
  Own extends OptionSpecs = OptionSpecs,
> extends MessageFunction {
  readonly signature: Signature & { readonly operand?: ValueType<Operand>; readonly options?: Own };
}

/** What is kept of one expression from call to call. */
interface Prepared<State> {
  given: OptionValues;
  carried: OptionValues | undefined;
  options: OptionValues;
  state: State;
  canSelect: boolean;
  keys?: ReadonlySet<string>;
}

interface DefinedValue<Value, State> extends MessageValue {
  held: Value;
  prepared: Prepared<State>;
  context: FunctionContext;
}

/** Makes a function that checks its operand, options and keys by its signature, and prepares once. */
export function defineFunction<
  Operand = undefined,
  const Own extends OptionSpecs = {},
  const Inherited extends OptionSpecs = {},
  State = OptionsOf<Own & Inherited>,
  Value = Operand,
>(
  definition: FunctionDefinition<Operand, Own, Inherited, State, Value>,
): DefinedFunction<Operand, Own> {
  const { operand: operandType, inherits, keys: keySpec, type = 'string', localized } = definition;
  const { prepare, resolve, passOn, format, formatToParts, select } = definition;
  let optionTypes: ReturnType<typeof optionTypesOf> | undefined;

  function prepareAnew(
    context: FunctionContext,
    given: OptionValues,
    carried: OptionValues | undefined,
  ): Prepared<State> {
    // Work that reported an error is not kept, so that each call reports it.
    let isClean = true;
    const watched = { ...context };
    watched.onError = (...args: unknown[]) => {
      isClean = false;
      context.onError(...(args as [unknown]));
    };
    const [options, canSelect] = checkOptions(
      definition,
      (optionTypes ??= optionTypesOf(definition)),
      watched,
      given,
      carried,
    );
    const state = prepare ? prepare(options as never, watched) : (options as State);
    const prepared = {
      given,
      carried: !carried || Object.isFrozen(carried) ? carried : { ...carried },
      options,
      state,
      canSelect,
    };
    if (isClean) context.memo.set(handler, prepared);
    return prepared;
  }

  function handler(context: FunctionContext, given: OptionValues, raw?: unknown): MessageValue {
    const unwrapped = unwrap(raw);
    const operand = operandType?.read(unwrapped) as Operand;
    if (operandType && operand === undefined) {
      throw raw === undefined
        ? new MessageFunctionError('bad-operand', `${context.source} needs an operand`)
        : mismatch('bad-operand', context.source, operandType, unwrapped);
    }
    const carried = (
      inherits && isObject(raw) ? (operandType?.optionsOf?.(raw) ?? raw.options) : undefined
    ) as OptionValues | undefined;
    let prepared = context.memo.get(handler) as Prepared<State> | undefined;
    if (!prepared || !isSame(prepared.given, given) || !isSame(prepared.carried, carried)) {
      prepared = prepareAnew(context, given, carried);
    }
    // Shared methods are quicker to make than closures, and as own properties they survive a spread.
    return {
      type,
      dir: localized ? context.localeDir : 'auto',
      options: prepared.options,
      valueOf,
      toString: format && toString,
      toParts: formatToParts && toParts,
      selectKeys: select && prepared.canSelect ? selectKeys : undefined,
      selectKey: select && prepared.canSelect ? selectKey : undefined,
      held: resolve ? resolve(operand, prepared.state, context) : (operand as unknown as Value),
      prepared,
      context,
    } as DefinedValue<Value, State>;
  }

  type This = DefinedValue<Value, State>;

  function valueOf(this: This): unknown {
    return passOn ? passOn(this.held, this.prepared.state) : this.held;
  }

  function toString(this: This): string {
    return format!(this.held, this.prepared.state, this.context);
  }

  function toParts(this: This): MessageExpressionPart[] {
    const { held, prepared, context } = this;
    return [
      { type, locale: context.locales[0], parts: formatToParts!(held, prepared.state, context) },
    ];
  }

  function selectKeys(this: This, keys: ReadonlySet<string>): readonly string[] {
    const { held, prepared } = this;
    if (prepared.keys !== keys) checkKeys(keySpec, keys);
    prepared.keys = keys;
    const matches = select!(held, prepared.state, keys);
    if (typeof matches !== 'string') return matches ?? [];
    // Keys are in NFC, so a text that is one of them is too.
    return [keys.has(matches) ? matches : nfc(matches)];
  }

  return Object.assign(handler, { signature: definition });
}

/** For plugins written for `messageformat`, which select through their operand. */
function selectKey(this: MessageValue, keys: Set<string>): string | null {
  return this.selectKeys!(keys).find((key) => keys.has(key)) ?? null;
}

function checkKeys(spec: OptionSpec | undefined, keys: ReadonlySet<string>): void {
  if (!spec) return;
  const type = toType(spec);
  for (const key of keys) {
    if (type.read(key) === undefined) {
      throw Object.assign(mismatch('bad-variant-key', 'A key', type, key), { key });
    }
  }
}

/** An object among the values may have changed inside, so it never counts as the same. */
function isSame(last: OptionValues | undefined, next: OptionValues | undefined): boolean {
  if (last === next) return true;
  if (!last || !next) return false;
  const names = Object.keys(last);
  return (
    names.length === Object.keys(next).length &&
    names.every((name) => last[name] === next[name] && !isObject(last[name]))
  );
}
