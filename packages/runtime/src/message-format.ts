import type { Message } from '@mf2kit/model';
import { assertShape, checkRules } from '@mf2kit/model/internal';
import type { ErrorHandler, Locales, MessageFormatOptions, MessagePart } from './contract.js';
import { prepareMessage, type PreparedMessage } from './prepare.js';
import { formatMessageToParts } from './format-parts.js';
import { formatMessage } from './format-string.js';

export function checkModel(model: unknown): Message {
  assertShape(model);
  checkRules(model);
  return model;
}

/** The methods that every `MessageFormat` has, whatever its constructor reads. */
export class Formatter {
  readonly #message: PreparedMessage;
  readonly #text: string | undefined;

  constructor(message: PreparedMessage) {
    this.#message = message;
    this.#text = message.text;
  }

  /**
   * Formats to a string. It throws only what `onError` throws; without `onError`, errors are warned.
   */
  format(values?: object, onError?: ErrorHandler): string {
    return this.#text ?? formatMessage(this.#message, values, onError);
  }

  /** Formats to parts, which keep markup and the pieces of numbers and dates apart. */
  formatToParts(values?: object, onError?: ErrorHandler): MessagePart[] {
    return formatMessageToParts(this.#message, values, onError);
  }
}

/** Formats a data model, with only the functions that it is given. */
export class MessageFormat extends Formatter {
  /** Throws a Data Model error for an invalid message, and `bad-locale` for a meaningless locale. */
  constructor(locales: Locales, message: Message, options?: MessageFormatOptions) {
    super(prepareMessage(locales, checkModel(message), options));
  }
}
