import { isMessageError, MessageError } from '@mf2kit/model';
import { parseValidMessage } from '@mf2kit/parser';
import { digest } from './digest.js';
import { sentenceKey, textTable, toTable, type Table } from './table.js';

/** It bounds the recursion of everything that follows a value to its operands. */
const MAX_DECLARATIONS = 200;

const FINGERPRINT_LENGTH = 6;

/** Most messages are only text, which the parser need not see. */
export const isPlainText = (source: string): boolean =>
  !/[{}\\\0]|^[\s\p{Bidi_C}]*\./u.test(source);

/** Throws if the message is not valid, or has too many declarations. */
export function readTable(source: string): Table {
  if (isPlainText(source)) return textTable(source);
  const message = parseValidMessage(source);
  if (message.declarations.length > MAX_DECLARATIONS)
    throw new MessageError('limit', `It has more than ${MAX_DECLARATIONS} declarations`);
  return toTable(message);
}

/**
 * Changes with what a message says, but not with its layout, attributes, the names of its locals or
 * the order of its variants and options. Records store it, so it must never be computed otherwise.
 */
export const fingerprintOfTable = (table: Table): string => (table.fingerprint ??= hashOf(table));

function hashOf({ selectors, rows }: Table): string {
  if (selectors.length === 0) return digest(sentenceKey(rows[0]!.sentence), FINGERPRINT_LENGTH);
  const variants = rows.map(({ keys, sentence }) => JSON.stringify(keys) + sentenceKey(sentence));
  const parts = [...selectors.map(({ key }) => key), ...variants.sort()];
  return digest(parts.join('\0\0\0'), FINGERPRINT_LENGTH);
}

/** A message that cannot be read goes by its text. */
export function fingerprintOf(source: string, read: typeof readTable = readTable): string {
  try {
    if (!isPlainText(source)) return fingerprintOfTable(read(source));
  } catch (error) {
    if (!isMessageError(error)) throw error;
  }
  return digest(source, FINGERPRINT_LENGTH);
}
