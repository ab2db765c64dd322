import type { Formatter, PackedError, PackedOptions } from '../call.js';
import type { Part } from '../part-types.js';
import { piecesOf } from './pieces.js';

type FullMessage = (values: never, options: PackedOptions) => string;

/**
 * For generated code only. Makes the formatter for the messages that the compiler could not settle,
 * which hands their data model to the full runtime.
 */
export function runtime<Message extends FullMessage>(
  define: (locale: string, id: string, model: never, functions: never) => Message,
  toParts: (message: Message, values: never, options: PackedOptions) => Part[],
  functions: object,
): Formatter {
  return ({ locale }, model) => {
    let message: Message | undefined;
    return (_operand, call) => {
      const { id, values, options, errors } = call;
      message ??= define(locale, id, model, functions as never);
      const onError = (error: PackedError): void => {
        // A frozen error stays as it is.
        Reflect.set(error, 'id', id);
        errors.push(error);
      };
      const given = { ...options, onError };
      return options.render
        ? { pieces: piecesOf(call, toParts(message, values as never, given)) }
        : { text: message(values as never, given), isolate: '' };
    };
  };
}
