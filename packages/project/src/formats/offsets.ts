import { poUnitAt } from './po/strings.js';
import type { CatalogEntry, Range } from './types.js';

/** Where each code unit of a message starts in the file, and where it ends. */
type Alignment = [starts: Uint32Array, ends: Uint32Array];

// Only messages with a fault are ever aligned, and the result goes when the entry does.
const alignments = /* @__PURE__ */ new WeakMap<CatalogEntry, Alignment>();

const ESCAPE = /\\(?:x(\w{2})|u(\w{4})|U(\w{8})|\r\n|[^])/y;
const ESCAPED_BLANKS: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\t': '\t', ' ': ' ' };
const isBlank = (char: string | undefined): boolean => !!char && ' \t\r\n'.includes(char);

/** Where a range of a message stands in its file, through escapes, folding and indentation. */
export function rangeInFile(text: string, entry: CatalogEntry, start: number, end = start): Range {
  const { length } = entry.source;
  const inner = innerRange(text, entry);
  start = Math.min(start, length);
  end = Math.min(end, length);
  if (text.startsWith(entry.source, inner.start) && inner.end - inner.start === length) {
    return { start: inner.start + start, end: inner.start + end };
  }
  let alignment = alignments.get(entry);
  if (!alignment) alignments.set(entry, (alignment = align(text, entry, inner)));
  const [starts, ends] = alignment;
  const from = starts[start] ?? ends[length - 1] ?? inner.start;
  return { start: from, end: end > start ? ends[end - 1]! : from };
}

/** The value without its quotes or block header. */
function innerRange(text: string, { value: { start, end }, style }: CatalogEntry): Range {
  if (style === 'plain' || style === 'mf2') return { start, end };
  if (style !== 'literal' && style !== 'folded') return { start: start + 1, end: end - 1 };
  const header = /[^\r\n]*(\r\n?|\n)?/y;
  header.lastIndex = start;
  header.test(text);
  return { start: Math.min(header.lastIndex, end), end };
}

/**
 * Walks the message and the file in step. Folding and indentation only add or drop white space,
 * so every other character is in both, and no style needs rules of its own.
 */
function align(text: string, { source, style }: CatalogEntry, inner: Range): Alignment {
  const starts = new Uint32Array(source.length);
  const ends = new Uint32Array(source.length);
  let at = inner.start;
  for (let index = 0; index < source.length;) {
    const [written, size] = at < inner.end ? unitAt(text, at, style) : ['', 0];
    const wanted = source[index];
    if (size && (!written || (isBlank(written) && written !== wanted))) {
      at += size;
      continue;
    }
    // White space that the file does not spell out, such as a folded line break, takes no room.
    const isImplied = !size || (isBlank(wanted) && !isBlank(written));
    const next = index + (isImplied ? 1 : written.length);
    starts.fill(at, index, next);
    if (!isImplied) at += size;
    ends.fill(at, index, next);
    index = next;
  }
  return [starts, ends];
}

/** What the file says at an offset, and in how many code units. Only white space is exact. */
function unitAt(text: string, at: number, style: CatalogEntry['style']): [string, number] {
  if (style === 'po') return poUnitAt(text, at);
  const char = text[at]!;
  if (char === '\r') return ['\n', text[at + 1] === '\n' ? 2 : 1];
  if (char === "'" && style === 'single') return [char, 2];
  if (char !== '\\' || (style !== 'json' && style !== 'double')) return [char, 1];
  ESCAPE.lastIndex = at;
  const [escape, ...digits] = ESCAPE.exec(text)!;
  const code = digits.find(Boolean);
  if (code) return [String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff)), escape.length];
  return [/[\r\n]/.test(escape) ? '' : (ESCAPED_BLANKS[escape[1]!] ?? '?'), escape.length];
}
