// The quoted strings of a PO file, which have the escapes of C.
// The library's entry point needs Node, and the checker also runs in browsers. This module does not.
// @ts-expect-error The library has no types.
import * as shared from 'gettext-parser/lib/shared.js';

interface Library {
  /** Splits an escaped string into lines as GNU gettext does. A width of 0 splits only at \n. */
  foldLine(escaped: string, width: number, options: { name: string }): string[];
  parseHeader(header: string): Record<string, string | undefined>;
}

export const parseHeader: Library['parseHeader'] = (header) =>
  (shared as Library).parseHeader(header);

/** The width to which gettext's tools wrap. */
export const LINE_WIDTH = 79;

const ESCAPE = /(?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+|\\[^]/g;
const ESCAPE_HERE = /* @__PURE__ */ new RegExp(ESCAPE.source, 'y');
const LETTERS = 'abfnrtv"\\';
const CHARACTERS = '\x07\b\f\n\r\t\v"\\';

/** What an escape stands for, unless C has no such escape. Numbers are bytes, mostly of UTF-8. */
function unescaped(escape: string): string | undefined {
  if (!/^\\([0-7]|x[\da-fA-F])/.test(escape)) return CHARACTERS[LETTERS.indexOf(escape[1]!)];
  const bytes = Uint8Array.from(escape.split('\\').slice(1), (code) =>
    code[0] === 'x' ? parseInt(code.slice(1), 16) : parseInt(code, 8),
  );
  const text = new TextDecoder().decode(bytes);
  return text.includes('\ufffd')
    ? Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
    : text;
}

/** @param onUnknown Gets the offset of each escape that C does not have. */
export const unescapeString = (inner: string, onUnknown: (at: number) => void): string =>
  inner.includes('\\')
    ? inner.replace(ESCAPE, (escape, at: number) => unescaped(escape) ?? (onUnknown(at), escape))
    : inner;

/** What a PO value says at an offset, and in how many code units. Between two strings, nothing. */
export function poUnitAt(text: string, at: number): [string, number] {
  if (text[at] === '"') return ['', Math.max(text.indexOf('"', at + 1) + 1 - at, 1)];
  if (text[at] !== '\\') return [text[at]!, 1];
  ESCAPE_HERE.lastIndex = at;
  const [escape] = ESCAPE_HERE.exec(text)!;
  return [unescaped(escape) ?? escape, escape.length];
}

export interface StringManner {
  lineBreak: string;
  isWrapped: boolean;
}

/** A keyword with its value, in as many strings as it needs. */
export function fieldText(
  name: string,
  value: string,
  { lineBreak, isWrapped }: StringManner,
): string {
  // oxlint-disable-next-line no-control-regex
  const escaped = value.replace(
    /[\x07-\r"\\]/g,
    (char) => `\\${LETTERS[CHARACTERS.indexOf(char)]}`,
  );
  // A wide character takes two columns.
  const isShort = !isWrapped || name.length + 3 + 2 * escaped.length <= LINE_WIDTH;
  const lines =
    isShort && !value.includes('\n')
      ? [escaped]
      : (shared as Library).foldLine(escaped, isWrapped ? LINE_WIDTH : 0, { name });
  return `${name} "${lines.join(`"${lineBreak}"`)}"`;
}
