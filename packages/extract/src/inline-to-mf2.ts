import { convertMF1, type ConversionNote } from '@mf2kit/migrate';
import { parseMessage, stringifyMessage } from '@mf2kit/parser';
import type { FastConverter } from './fast-convert.js';
import type { InlineText } from './follow/use.js';

/** The notes that a developer can act on. `{0}` becomes `{$_0}`, but the drop-in still takes `0`. */
const LOSSY_NOTES = new Set(['inexact', 'unknown-style']);

/** The message that shows a text as it is. */
export const asMessage = (text: string): string =>
  stringifyMessage({ type: 'message', declarations: [], pattern: [text] });

/** Throws if the text is not valid. */
export function toMF2(
  { text, syntax }: InlineText,
  converter: FastConverter,
): { source: string; notes: ConversionNote[] } {
  if (syntax === 'mf2') {
    parseMessage(text);
    return { source: text, notes: [] };
  }
  const fast = converter.convert(text);
  if (fast !== undefined) return { source: fast, notes: [] };
  const { text: source, notes } = convertMF1(text, { locale: converter.locale });
  return { source, notes: notes.filter(({ type }) => LOSSY_NOTES.has(type)) };
}

/** Compares only the words, since one text can be converted and laid out in several ways. */
export function differs(old: string, inline: InlineText, converter: FastConverter): boolean {
  if (old === inline.text) return false;
  const { source } = toMF2(inline, converter);
  if (old === source) return false;
  try {
    return wordsOf(old) !== wordsOf(source);
  } catch {
    // `mf2 check` reports a message that does not parse.
    return false;
  }
}

function wordsOf(source: string): string {
  const message = parseMessage(source);
  const patterns =
    message.type === 'select' ? message.variants.map(({ value }) => value) : [message.pattern];
  const texts = patterns.map((pattern) =>
    pattern.map((part) => (typeof part === 'string' ? part.replace(/\s+/g, '') : '\0')).join(''),
  );
  return [...new Set(texts)].sort().join('\n');
}
