// Warns of unquoted messages of which YAML keeps only a part, though the file is valid.
import { showValue } from '@mf2kit/runtime';
import { lineEnd, skip } from '../text.js';
import type { OtherNode, ReadContext, TextNode } from '../types.js';
import { doubleQuoted } from './scalar.js';

/** A real comment has a space after its #, and seldom starts with a number. */
const CUT_TEXT = /[ \t]+#(?:[^\s#]| \d)/y;

function warnToQuote(
  text: string,
  start: number,
  end: number,
  reason: string,
  { warn }: ReadContext,
): void {
  const meant = text.slice(start, end).trim();
  const quoted = (text[start] === ' ' ? ' ' : '') + doubleQuoted(meant);
  const range = { start, end: start + text.slice(start, end).trimEnd().length };
  warn(range, {
    rule: 'unquoted-yaml',
    reason,
    suggestion: 'if that is part of the message, put the whole message in quotes',
    fix: /[\r\n]/.test(meant) ? undefined : { ...range, text: quoted },
  });
}

/** `Item #1 of many` is read as `Item`. */
export function warnOfComment(text: string, { start, end }: TextNode, context: ReadContext): void {
  if (text[end] !== ' ' || skip(text, end, CUT_TEXT) === end) return;
  const stop = lineEnd(text, end);
  const reason = `YAML reads ${showValue(text.slice(end, stop).trim())} as a comment`;
  warnToQuote(text, start, stop, reason, context);
}

const ANCHOR = /\S*/y;

/** `&Save file` is read as `file`. No alias uses this anchor. */
export function warnOfAnchor(
  text: string,
  start: number,
  { end }: TextNode,
  context: ReadContext,
): void {
  const reason = `YAML reads ${showValue(text.slice(start, skip(text, start, ANCHOR)))} as an anchor`;
  warnToQuote(text, start, end, reason, context);
}

/** `[Beta]` is read as a list. */
export function warnOfList(
  text: string,
  { start, end, items }: OtherNode,
  context: ReadContext,
): void {
  const [only] = items ?? [];
  if (text[start] !== '[' || items?.length !== 1) return;
  if (only!.kind !== 'text' || only!.style !== 'plain' || only!.isAlias) return;
  warnToQuote(text, start, end, 'YAML reads the brackets as a list of one item', context);
}
