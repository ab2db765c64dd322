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
import { toText } from './values.js';

export interface FunctionExtension<Own extends OptionSpecs> {
  /** Options beyond those of the base function. */
  readonly options?: Own;
  /** Values for the base function's options, where the message gives none. */
  readonly defaults?: Readonly<Record<string, unknown>>;
  /** Changes the base function's text. The result is then a single part. */
  format?(text: string, options: OptionsOf<Own>, context: FunctionContext): string;
}

/** Makes a function that has the operand, options and selection of `base`, and adds to them. */
export function extendFunction<const Own extends OptionSpecs = {}>(
  base: MessageFunction,
  { options, defaults = {}, format }: FunctionExtension<Own>,
): DefinedFunction {
  const checkOwn = defineFunction({ options });

  function handler(
    context: FunctionContext,
    given: Record<string, unknown>,
    operand?: unknown,
  ): MessageValue {
    const own = checkOwn(context, given).options as OptionsOf<Own>;
    // What the operand brings along outranks a default, as the message's own options do.
    const carried = Object(operand).options ?? {};
    const brought = base.signature?.operand?.optionsOf?.(Object(operand)) ?? carried;
    const applied = Object.entries(defaults).filter(
      ([name]) =>
        !(name in given) &&
        !(base.signature?.inherits?.[name] && name in brought && !isLiteral(base, name)),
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
    if (!format) return value;
    return { ...value, toString: () => format(toText(value)!, own, context), toParts: undefined };
  }

  return Object.assign(handler, { signature: extendSignature(base.signature, options, defaults) });
}

const isLiteral = ({ signature }: MessageFunction, name: string): boolean =>
  !!toType(signature!.inherits![name]!).literal;

function extendSignature(
  base: Signature | undefined,
  own: OptionSpecs | undefined,
  defaults: object,
): Signature {
  const options: Record<string, OptionSpec> = { ...base?.options, ...own };
  for (const [name, spec] of Object.entries(options)) {
    if (name in defaults) options[name] = { ...toType(spec), required: false, ofOperand: false };
  }
  // Nothing is known of a plain function, so nothing is ruled out.
  const anything = { name: 'unknown', read: (value: unknown) => value };
  const { operand, inherits, result, keys, passesFailure } =
    base ?? ({ operand: anything, keys: anything } as Signature);
  return { operand, options, inherits, result, keys, passesFailure };
}
