// What compiled modules import. They are stored in users' projects, so the arguments of
// `defineMessage` and the fields of its result can only ever be added to.
import type { Message } from '@mf2kit/model';
import type { ErrorHandler, Functions, MessageFormatOptions, MessagePart } from './contract.js';
import { formatMessageToParts } from './format-parts.js';
import { formatMessage } from './format-string.js';
import { prepareMessage, type PreparedMessage } from './prepare.js';

export interface CompiledOptions extends Pick<
  MessageFormatOptions,
  'bidiIsolation' | 'timeZone' | 'recover'
> {
  /** Without it, errors are warned. */
  onError?: ErrorHandler;
}

/** The values may be left out if the message needs none. */
type Arguments<Values> = {} extends Values
  ? [values?: Values, options?: CompiledOptions]
  : [values: Values, options?: CompiledOptions];

/** Formats to a string. A message that is only text is a bare function, with none of the fields. */
export interface CompiledMessage<Values = object> {
  (...args: Arguments<Values>): string;
  /** The locale that it is written in, which for a fallback is not that of its module. */
  readonly locale?: string;
  readonly model?: Message;
  readonly functions?: Functions;
}

interface DefinedMessage extends CompiledMessage {
  prepare?(options: CompiledOptions): PreparedMessage;
}

/** For generated code only: the data model is not checked. */
export function defineMessage(
  locale: string,
  id: string,
  model: Message,
  functions?: Functions,
): CompiledMessage {
  let prepared: PreparedMessage | undefined;
  let last: MessageFormatOptions;

  function prepare({ bidiIsolation, timeZone, recover }: CompiledOptions): PreparedMessage {
    if (
      !prepared ||
      last.bidiIsolation !== bidiIsolation ||
      last.timeZone !== timeZone ||
      last.recover !== recover
    ) {
      last = { bidiIsolation, timeZone, recover, functions, id };
      prepared = prepareMessage(locale, model, last);
    }
    return prepared;
  }

  return Object.assign(
    (values?: object, options: CompiledOptions = {}) =>
      formatMessage(prepare(options), values, options.onError),
    { locale, model, functions, prepare },
  );
}

/** Formats a compiled message to parts. It is not a method, so that only apps that use it carry it. */
export function formatToParts<Values>(
  message: CompiledMessage<Values>,
  ...args: Arguments<NoInfer<Values>>
): MessagePart[];
export function formatToParts(
  message: DefinedMessage,
  values?: object,
  options: CompiledOptions = {},
): MessagePart[] {
  if (message.prepare)
    return formatMessageToParts(message.prepare(options), values, options.onError);
  const value = message();
  return value ? [{ type: 'text', value }] : [];
}
