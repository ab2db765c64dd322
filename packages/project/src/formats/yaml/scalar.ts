// Writes a text as a YAML scalar, in a wanted style if the text allows it.
import { unicodeEscape } from '../text.js';
import type { ValueStyle } from '../types.js';

/** JSON allows these as they are, and YAML does not. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** Only double quotes can hold these. */
const NEEDS_ESCAPE = /[^\P{Cc}\n]|[\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

/** What YAML takes for syntax, or other programs' parsers for a number, a date or a boolean. */
const NOT_PLAIN =
  /^[-?:,[\]{}#&*!|>'"%@`\s]|^\.\.\.|\s$|:( |$)| #|\n|^(|~|=|<<|null|true|false|yes|no|on|off|y|n|\.inf|\.nan|[+.]?\d[\w.:+-]*)$/i;

export const doubleQuoted = (text: string): string =>
  JSON.stringify(text).replace(UNPRINTABLE, unicodeEscape);

/** A scalar on one line. Between brackets, fewer texts can go without quotes. */
export function inlineScalar(text: string, style: ValueStyle, isInBrackets = false): string {
  if (style === 'double' || text.includes('\n') || NEEDS_ESCAPE.test(text))
    return doubleQuoted(text);
  if (style === 'single') return `'${text.replaceAll("'", "''")}'`;
  const isPlain = !NOT_PLAIN.test(text) && !(isInBrackets && /[,[\]{}]/.test(text));
  return isPlain ? text : doubleQuoted(text);
}

export interface Block {
  header: string;
  /** Without their indentation. */
  lines: string[];
}

/** A block, which keeps each line of a message on a line, unless white space at its ends rules it out. */
export function blockScalar(text: string, style: ValueStyle): Block | undefined {
  const tail = text.slice(text.trimEnd().length);
  if (!/^\S/.test(text) || (tail !== '\n' && tail.includes('\n')) || NEEDS_ESCAPE.test(text))
    return undefined;
  const lines = text.replace(/\n$/, '').split('\n');
  const indicator = style === 'folded' && lines.length === 1 ? '>' : '|';
  return { header: text.endsWith('\n') ? indicator : `${indicator}-`, lines };
}
