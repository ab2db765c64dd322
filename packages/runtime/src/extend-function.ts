import { toType } from './check-options.js';
import type {
  FunctionContext,
  MessageFunction,
  MessageValue,
  OptionSpec,
  Signature,
} from './contract.js';
import {
  defineFunction,
  type DefinedFunction,
  type OptionSpecs,
  type OptionsOf,
} from './define-function.js';
import { unknown } from './types.js';
import { isObject, toText } from './values.js';

export interface FunctionExtension<Own extends OptionSpecs> {
  /** Options beyond those of the base function. */
  readonly options?: Own;
  /** Values for the base function's options, where neither the message nor the operand gives one. */
  readonly defaults?: Readonly<Record<string, unknown>>;
  /** Changes the base function's text. The result is then a single part. */
  format?(text: string, options: OptionsOf<Own>, context: FunctionContext): string;
}

/** Makes a function that has the operand, options and selection of `base`, and adds to them. */
export function extendFunction<const Own extends OptionSpecs = {}>(
  base: MessageFunction,
  { options, defaults = {}, format }: FunctionExtension<Own> = {},
): DefinedFunction {
  const checkOwn = defineFunction({ options, inherits: options });

  function handler(
    context: FunctionContext,
    given: Record<string, unknown>,
    operand?: unknown,
  ): MessageValue {
    const own = checkOwn(context, given, operand).options as OptionsOf<Own>;
    const applied = Object.entries(defaults).filter(
      ([name]) => !(name in given) && !takesFromOperand(base, operand, name),
    );
    const literalOptionKeys = new Set([
      ...context.literalOptionKeys,
      ...applied.map(([name]) => name),
    ]);
    const value = base(
      { ...context, literalOptionKeys },
      { ...Object.fromEntries(applied), ...given },
      operand,
    );
    const extended = { ...value, options: { ...value.options, ...own } };
    if (!format) return extended;
    return {
      ...extended,
      toString: () => format(toText(value)!, own, context),
      toParts: undefined,
    };
  }

  return Object.assign(handler, { signature: extendSignature(base.signature, options, defaults) });
}

function takesFromOperand({ signature }: MessageFunction, operand: unknown, name: string): boolean {
  const spec = signature?.inherits?.[name];
  if (!spec || toType(spec).literal || !isObject(operand)) return false;
  return name in Object(signature.operand?.optionsOf?.(operand) ?? operand.options);
}

// Nothing is known of a plain function, so nothing is ruled out.
const UNKNOWN: Signature = { operand: unknown, keys: unknown };

function extendSignature(
  base: Signature = UNKNOWN,
  own: OptionSpecs | undefined,
  defaults: object,
): Signature {
  const options: Record<string, OptionSpec> = { ...base.options, ...own };
  for (const [name, spec] of Object.entries(options)) {
    if (name in defaults) options[name] = { ...toType(spec), required: false, ofOperand: false };
  }
  const { operand, inherits, result, keys, passesFailure } = base;
  return { operand, options, inherits: { ...inherits, ...own }, result, keys, passesFailure };
}
