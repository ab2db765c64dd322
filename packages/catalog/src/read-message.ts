import type { Functions, Message, MessageError } from '@mf2kit/runtime';
import type { CompiledMessage } from '@mf2kit/runtime/compiled';
import { checkModel, show } from '@mf2kit/runtime/internal';
import { catalogError } from './errors.js';
import type { CatalogOptions } from './types.js';

export interface ValidMessage {
  model: Message;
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
      return { model: model ?? asText(given()), locale: writtenIn, functions };
    }
    if (typeof given !== 'string') return { model: checkModel(given), locale };
    if (parse) return { model: checkModel(parse(given)), locale, sourceText: given };
    if (!/^[\s\u061c\u200e\u200f\u2066-\u2069]*\.|[{}\\]/.test(given))
      return { model: asText(given), locale };
    throw new Error('It is source, and the catalogue has no parse option');
  } catch (cause) {
    const detail = (cause as Error | undefined)?.message ?? show(cause);
    const reason = `The message ${show(id)} in ${locale} cannot be used: ${detail}`;
    return catalogError('invalid-message', reason, { id, locale, cause });
  }
}
