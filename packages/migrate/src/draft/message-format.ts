import { isMessageError, type MessageError } from '@mf2kit/model';
import type { ErrorHandler, Locales, MessageFormatOptions, MessagePart } from '@mf2kit/runtime';
import {
  formatMessageToParts,
  prepareMessage,
  resolveLocales,
  type PreparedMessage,
} from '@mf2kit/runtime/internal';
import { toDraftErrors } from './errors.js';
import { lower, type Lowered } from './lower.js';
import { readDraft, type ScopedDraft } from './read.js';

declare const console: { warn(...data: unknown[]): void };

export interface DraftMessageFormatOptions extends Omit<MessageFormatOptions, 'sourceText'> {
  /**
   * Gets a Syntax or Data Model error in place of the constructor's throwing it. The message then
   * formats as its `fallback` in braces.
   */
  onError?: ErrorHandler;
  /** By default, U+FFFD. */
  fallback?: string;
}

type Output = 'text' | 'parts';

/** Formats a message in the early MF2 draft's syntax, with only the functions that it is given. */
export class DraftMessageFormat {
  readonly #locales: readonly string[];
  readonly #options: DraftMessageFormatOptions;
  readonly #draft: ScopedDraft | MessageError;
  readonly #prepared: Partial<Record<Output, [Lowered, PreparedMessage]>> = {};

  /** Throws a Syntax or Data Model error for a bad message, and `bad-locale` for a meaningless locale. */
  constructor(locales: Locales, source: string, options: DraftMessageFormatOptions = {}) {
    [this.#locales] = resolveLocales(locales);
    this.#options = { ...options };
    try {
      this.#draft = readDraft(source, !!options.functions?.plural);
    } catch (error) {
      if (!options.onError || !isMessageError(error)) throw error;
      this.#draft = error;
      options.onError(error);
    }
  }

  /** Formats to a string, in which markup shows as its fallback: `{+b}`. */
  format(values?: object, onError?: ErrorHandler): string {
    return this.#format('text', values, onError)
      .map((part) => ('source' in part ? `{${part.source}}` : (part as { value: string }).value))
      .join('');
  }

  /** Formats to the same parts as `MessageFormat` does. */
  formatToParts(values?: object, onError?: ErrorHandler): MessagePart[] {
    return this.#format('parts', values, onError);
  }

  #format(
    output: Output,
    values: object | undefined,
    onError: ErrorHandler = (error) => console.warn(error),
  ): MessagePart[] {
    const draft = this.#draft;
    if (isMessageError(draft)) {
      onError(draft);
      return [{ type: 'fallback', source: this.#options.fallback ?? '\ufffd' }];
    }
    const [lowered, prepared] = (this.#prepared[output] ??= this.#prepare(draft, output));
    const errors: MessageError[] = [];
    const parts: MessagePart[] = [];
    let source = '';
    for (const part of formatMessageToParts(prepared, values, (error) => errors.push(error))) {
      if ('kind' in part && part.kind === 'standalone') source = part.name;
      else parts.push(part.type === 'fallback' ? { type: 'fallback', source } : part);
    }
    for (const error of toDraftErrors(errors, lowered)) onError(error);
    return parts;
  }

  #prepare(draft: ScopedDraft, output: Output): [Lowered, PreparedMessage] {
    const lowered = lower(draft, this.#options.functions ?? {}, output);
    const { model, functions } = lowered;
    return [lowered, prepareMessage(this.#locales, model, { ...this.#options, functions })];
  }
}
