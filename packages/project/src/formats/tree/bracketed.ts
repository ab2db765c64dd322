// Writes members between brackets, with commas between them: all of JSON, and YAML's flow style.
import { deletion, insertion, isLineEnd, lineBreakBefore, skip, spacesBefore } from '../text.js';
import type { TextEdit } from '../types.js';
import { writtenRange } from './draft.js';
import type { Addition, MemberChanges, Value } from './syntax.js';

export interface BracketManner {
  lineBreak: string;
  /** One level of indentation. Left out if the file is on one line. */
  indent: string | undefined;
  colon: string;
  /** What follows a comma within a line. */
  space: string;
  /** Matches white space and comments. */
  trivia: RegExp;
  /** The same, up to a line break. */
  restOfLine: RegExp;
  quote(text: string): string;
}

/** @param margin The indentation of the line that the value starts on. Without it, all is on one line. */
export function bracketedText(value: Value, manner: BracketManner, margin?: string): string {
  if (value === null) return 'null';
  if (typeof value === 'string') return manner.quote(value);
  const isList = Array.isArray(value);
  const inner = margin === undefined ? undefined : margin + manner.indent;
  const members: string[] = [];
  value.forEach((each: Value, name: string | number) =>
    members.push(memberText({ name: isList ? undefined : `${name}`, value: each }, manner, inner)),
  );
  const { lineBreak, space } = manner;
  const body =
    inner === undefined || !members.length
      ? members.join(`,${space}`)
      : lineBreak + inner + members.join(`,${lineBreak}${inner}`) + lineBreak + margin;
  return isList ? `[${body}]` : `{${body}}`;
}

/** A value that is all of its file. */
export const rootText = (value: Value, manner: BracketManner): string =>
  bracketedText(value, manner, manner.indent === undefined ? undefined : '');

const memberText = ({ name, value }: Addition, manner: BracketManner, margin?: string): string =>
  (name === undefined ? '' : manner.quote(name) + manner.colon) +
  bracketedText(value, manner, margin);

const SPACES = /[ \t]*/y;

/** Removes and adds members, and leaves a comma after the last one only if there was one. */
export function editBracketed(
  text: string,
  changes: MemberChanges,
  manner: BracketManner,
): TextEdit[] {
  const { container, members, addedFirst, depth } = changes;
  const inside = container.start + 1;
  let next = inside;
  const spans = members.map(({ place }) => {
    const start = skip(text, next, manner.trivia);
    const { end } = writtenRange(place.node);
    const after = skip(text, end, manner.trivia);
    const comma = text[after] === ',' ? after : undefined;
    next = comma === undefined ? end : comma + 1;
    return { start, end, comma, next };
  });
  const hasLastComma = spans.at(-1)?.comma !== undefined;
  /** The indentation of a member that starts its line. */
  const marginAt = (at: number) =>
    lineBreakBefore(text, at) === undefined ? undefined : text.slice(spacesBefore(text, at), at);
  const margin = spans[0] ? marginAt(spans[0].start) : manner.indent?.repeat(depth + 1);
  let remaining = members.reduce(
    (sum, { isRemoved, addedAfter }) => sum + addedAfter.length + (isRemoved ? 0 : 1),
    addedFirst.length,
  );
  const edits: TextEdit[] = [];
  let isFirst = true;

  /** The end of the line, if only a comment is left on it. */
  function endOfLine(at: number): number | undefined {
    const end = skip(text, at, manner.restOfLine);
    return isLineEnd(text, end) ? end : undefined;
  }

  function add(additions: Addition[], at: number): void {
    const end = margin === undefined ? undefined : endOfLine(at);
    for (const addition of additions) {
      const comma = --remaining || hasLastComma ? ',' : '';
      const member = memberText(addition, manner, margin) + comma;
      if (margin !== undefined)
        edits.push(insertion(end ?? at, manner.lineBreak + margin + member));
      else if (!isFirst) edits.push(insertion(at, manner.space + member));
      else edits.push(insertion(spans[0]?.start ?? at, member + (remaining ? manner.space : '')));
    }
  }

  add(addedFirst, inside);
  members.forEach(({ isRemoved, addedAfter }, index) => {
    const { start, end, comma, next: after } = spans[index]!;
    if (isRemoved) {
      const isCommaNext = comma === skip(text, end, SPACES);
      const last = isCommaNext ? after : end;
      const [from, to] = [lineBreakBefore(text, start), endOfLine(last)];
      if (from !== undefined && to !== undefined) edits.push(deletion(from, to));
      else if (isFirst || from !== undefined)
        edits.push(deletion(start, isCommaNext ? skip(text, last, SPACES) : last));
      else edits.push(deletion(spacesBefore(text, start), last));
      if (comma !== undefined && !isCommaNext) edits.push(deletion(comma, after));
    } else {
      isFirst = false;
      const needsComma = --remaining > 0 || hasLastComma;
      if (needsComma && comma === undefined) edits.push(insertion(end, ','));
      if (!needsComma && comma !== undefined) edits.push(deletion(comma, after));
    }
    add(addedAfter, after);
  });
  return edits;
}
