// Small questions about a file's text, which every format asks.
import type { TextEdit } from './types.js';

/** The offset after what a sticky pattern matches at `at`. */
export function skip(text: string, at: number, pattern: RegExp): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

const REST_OF_LINE = /[^\r\n]*/y;

export const lineEnd = (text: string, at: number): number => skip(text, at, REST_OF_LINE);

export const isLineEnd = (text: string, at: number): boolean =>
  at >= text.length || text[at] === '\n' || text[at] === '\r';

/** Where the spaces and tabs before an offset start. */
export function spacesBefore(text: string, at: number): number {
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
  return at;
}

/** Where the line break before an offset starts, if only spaces stand between them. */
export function lineBreakBefore(text: string, at: number): number | undefined {
  const start = spacesBefore(text, at);
  if (text[start - 1] === '\n') return start - (text[start - 2] === '\r' ? 2 : 1);
  return text[start - 1] === '\r' ? start - 1 : undefined;
}

export const lineBreakOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

export const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

export const deletion = (start: number, end: number): TextEdit => ({ start, end, text: '' });

export const unicodeEscape = (char: string): string =>
  `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

export const joinId = (prefix: string | undefined, name: string | number): string =>
  prefix ? `${prefix}.${name}` : `${name}`;
