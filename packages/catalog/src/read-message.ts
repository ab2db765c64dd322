import { showValue, type Functions, type Message, type MessageError } from '@mf2kit/runtime';
import { checkModel } from '@mf2kit/runtime/internal';
import type { CompiledMessage } from '@mf2kit/runtime/compiled';
import { catalogError } from './errors.js';
import type { PackedMessage } from './packed.js';
import type { CatalogOptions } from './types.js';

export interface ValidMessage {
  /** Empty for a packed message. */
  model: Message;
  packed?: PackedMessage;
  /** The locale that it is written in. */
  locale: string;
  sourceText?: string;
  /** The functions that a compiled message imports. */
  functions?: Functions;
}

/** A message, or why it cannot be used. */
export type Reading = ValidMessage | MessageError;

const asText = (text: string): Message => ({
  type: 'message',
  declarations: [],
  pattern: text ? [text] : [],
});

export function readMessage(
  given: unknown,
  id: string,
  locale: string,
  parse: CatalogOptions['parse'],
): Reading {
  try {
    if (typeof given === 'function') {
      const { model, functions, locale: writtenIn = locale } = given as CompiledMessage;
      // Of the functions with no model, plain text has no parameters and a packed message has some.
      if (!model && given.length)
        return { model: asText(''), packed: given as PackedMessage, locale };
      return { model: model ?? asText(given()), locale: writtenIn, functions };
    }
    if (typeof given !== 'string') return { model: checkModel(given), locale };
    if (parse) return { model: checkModel(parse(given)), locale, sourceText: given };
    if (!/^[\s\u061c\u200e\u200f\u2066-\u2069]*\.|[{}\\]/.test(given))
      return { model: asText(given), locale };
    throw new Error('It is source, and the catalogue has no parse option');
  } catch (cause) {
    const detail = (cause as Error | undefined)?.message ?? showValue(cause);
    const reason = `The message ${showValue(id)} in ${locale} cannot be used: ${detail}`;
    return catalogError('invalid-message', reason, { id, locale, cause });
  }
}
