// Tells converted messages from old ones, so that a catalogue can be converted again.
//
// Some texts are valid in both syntaxes and mean different things: MF2 prints `C:\\Users` with one
// backslash, and MF1 with two. The converter writes such a result in MF2's quotes, `{{C:\\Users}}`,
// which no old syntax would mean. So the files say what was converted, and no record is kept.
import { isMessageError, type Message, type MessageError } from '@mf2kit/model';
import { patternsOf } from '@mf2kit/model/internal';
import { parseValidMessage, stringifyMessage } from '@mf2kit/parser';
import type { Converted, Reader } from './reader.js';

/** `both`: it uses MF2's own syntax, but is also a valid old message with another meaning. */
export type Syntax = 'old' | 'mf2' | 'both';

const DECLARATION = /^\s*\.(input\s*\{|local\s+\$)/;
const QUOTED = /^\s*\{\{(.*)\}\}\s*$/s;
const ANNOTATED_VARIABLE = /\{\$[^\s{}]+ :[a-z]/;
const I18NEXT_VALUE =
  /^-?\s*[\p{L}\d_$.-]+\s*(,\s*(number|currency|datetime|relativetime|list)\b.*)?$/u;

export function readMF2(source: string): Message | undefined {
  try {
    return parseValidMessage(source);
  } catch {
    return undefined;
  }
}

export function attempt(convert: () => Converted): Converted | MessageError {
  try {
    return convert();
  } catch (error) {
    if (isMessageError(error)) return error;
    throw error;
  }
}

/** The MF2 features that a text uses. */
function featuresOf(source: string, message: Message) {
  const parts = patternsOf(message)
    .flat()
    .filter((part) => typeof part !== 'string');
  const expressions = parts.filter((part) => part.type === 'expression');
  const variables = expressions.filter(({ arg }) => arg?.type === 'variable');
  const hasQuotedLiteral = /\{\s*\|/.test(source);
  return {
    hasVariable: variables.length > 0,
    hasFunction: expressions.some((each) => each.function),
    hasMarkupOrCall: parts.length > expressions.length || variables.some((each) => each.function),
    hasEscape: source.includes('\\') || hasQuotedLiteral,
    /** Such as `{name}`, which MF2 takes for the word itself. */
    hasBareWord:
      !hasQuotedLiteral &&
      expressions.some((each) => each.arg?.type === 'literal' && !each.function),
  };
}

export function syntaxOf(source: string, reader: Reader): Syntax {
  if (!/[{}\\]/.test(source)) return 'old';
  if (DECLARATION.test(source)) return 'mf2';
  const message = readMF2(source);
  // Escaping a mistyped MF2 message would hide the mistake.
  if (!message) return reader.acceptsAnyText && ANNOTATED_VARIABLE.test(source) ? 'mf2' : 'old';
  const { hasVariable, hasFunction, hasMarkupOrCall, hasEscape, hasBareWord } = featuresOf(
    source,
    message,
  );
  // The draft puts every text in braces, so these two tests would misjudge a draft message.
  if (!reader.rejectsPlainText) {
    if (hasMarkupOrCall) return 'mf2';
    if (hasBareWord && !hasVariable) return 'old';
  }
  const inside = QUOTED.exec(source)?.[1];
  if (inside !== undefined && (!readMF2(inside) || wouldChange(inside, reader))) return 'mf2';
  const usesMF2 = hasVariable || hasEscape || hasMarkupOrCall;
  const converted = attempt(() => reader.convert(source));
  if (isMessageError(converted) && !reader.acceptsAnyText) {
    const isQuotedText = inside !== undefined && !I18NEXT_VALUE.test(inside.trim());
    return usesMF2 || hasFunction || isQuotedText || reader.rejectsPlainText ? 'mf2' : 'old';
  }
  return usesMF2 && (isMessageError(converted) || converted.text !== source) ? 'both' : 'old';
}

/** In i18next and gettext, `{$name}` would be plain text. It is taken for MF2, since `bareValues` writes it. */
export const isBareValue = (source: string, { acceptsAnyText }: Reader): boolean =>
  !!acceptsAnyText && /(?<!\\)\{\s*\$/.test(source);

/**
 * A broken message stays as it is, so that `mf2 check` goes on reporting it and a catalogue falls
 * back from it. But MF2 would read `{user.name}` as a word and `{{name}}` as a quoted text with no
 * error, so those become text that shows their braces.
 */
export function carriedOver(source: string): string {
  const message = readMF2(source);
  const isMisread = message && (featuresOf(source, message).hasBareWord || QUOTED.test(source));
  return isMisread
    ? stringifyMessage({ type: 'message', declarations: [], pattern: [source] })
    : source;
}

/** Whether a second conversion could change this MF2 text. */
function wouldChange(text: string, reader: Reader): boolean {
  const syntax = syntaxOf(text, reader);
  if (syntax === 'mf2' || (syntax === 'both' && isBareValue(text, reader))) return false;
  let converted = attempt(() => reader.convert(text));
  if (isMessageError(converted) && reader.convertWithoutTags)
    converted = attempt(() => reader.convertWithoutTags!(text));
  return syntax === 'both' || (!isMessageError(converted) && converted.text !== text);
}

/** The same MF2 message, written so that converting it again leaves it alone. */
export const quoteIfAmbiguous = (text: string, reader: Reader): string =>
  !QUOTED.test(text) && wouldChange(text, reader) ? `{{${text}}}` : text;
