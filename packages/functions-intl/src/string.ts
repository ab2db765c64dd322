import {
  defineFunction,
  unwrap,
  type DefinedFunction,
  type FunctionContext,
  type MessageValue,
} from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';

/** An object with no text of its own, such as an element of a UI framework. It stays whole in parts. */
export const isElement = (value: unknown): boolean =>
  typeof value === 'object' && !!value && types.string.read(value) === undefined;

function defineString(): DefinedFunction<string, {}> {
  const ofText = defineFunction({
    operand: types.string,
    keys: types.string,
    // The Unicode suite expects a missing selector of :string to raise Unresolved Variable alone.
    passesFailure: true,
    format: (text) => text,
    select: (text) => text,
  });

  function handler(
    context: FunctionContext,
    options: Record<string, unknown>,
    operand?: unknown,
  ): MessageValue {
    const value = unwrap(operand);
    if (!isElement(value)) return ofText(context, options, operand);
    // This throws Bad Operand, so the error comes only if a text is needed.
    const toString = (): string => `${ofText(context, options, operand)}`;
    return {
      type: 'unknown',
      valueOf: () => value,
      toParts: () => [{ type: 'unknown', value }],
      toString,
      selectKeys() {
        try {
          toString();
        } catch (error) {
          context.onError(error);
        }
        return [];
      },
    };
  }
  return Object.assign(handler, { signature: ofText.signature });
}

export const string: DefinedFunction<string, {}> = /* @__PURE__ */ defineString();
