// Undoes what tools do to text: XML tools add line breaks and indentation, and converters to PO do
// not escape braces. The source text shows what a tool did, since we know how it left.
import { showToken, type Piece } from '../message/pieces.js';
import { append } from '../message/table.js';
import { readToken } from '../po/text.js';
import { samePieces, type ReturnedUnit } from './unit.js';

type Undo = (pieces: Piece[]) => Piece[];

function mapText(pieces: Piece[], change: (text: string, at: number) => string): Piece[] {
  const changed: Piece[] = [];
  pieces.forEach((piece, at) =>
    append(changed, typeof piece === 'string' ? change(piece, at) : piece),
  );
  return changed;
}

const trimEnd = (text: string): string => {
  const kept = text.trimEnd();
  return text.includes('\n', kept.length) ? kept : text;
};

/** For a tool that puts each text and each element on a line of its own. */
const joinLines: Undo = (pieces) => {
  const indent = typeof pieces[0] === 'string' && /^\n[ \t]+/.exec(pieces[0])?.[0];
  const last = pieces.at(-1);
  if (!indent || typeof last !== 'string') return pieces;
  // The first text may start with spaces of its own, but the line of an element does not.
  const beforeElement = pieces.length > 1 && /\n[ \t]*$/.exec(pieces[0] as string)?.[0];
  const lineStart = beforeElement || indent;
  return mapText(pieces, (text, at) =>
    (at === pieces.length - 1 ? text.replace(/\n[ \t]*$/, '') : text).replaceAll(lineStart, ''),
  );
};

/** For a tool, or a person, that wraps long lines at their spaces. */
const unwrapLines: Undo = (pieces) =>
  mapText(pieces, (text, at) => {
    const start = at === 0 ? text.replace(/^[ \t]*\n\s*/, '') : text;
    const lines = (at === pieces.length - 1 ? trimEnd(start) : start).split('\n');
    return lines
      .map((line, index) => (index > 0 ? line.trimStart() : line))
      .map((line, index) => (index < lines.length - 1 ? line.trimEnd() : line))
      .filter((line, index) => line || index === 0 || index === lines.length - 1)
      .join(' ');
  });

export const hasBreak = (pieces: Piece[]): boolean =>
  pieces.some((piece) => typeof piece === 'string' && piece.includes('\n'));

/** If the source has lost its escapes, only the tokens that it had are tokens in the target. */
function readUnescaped(unit: ReturnedUnit, sent: Piece[]): ReturnedUnit {
  const show = (piece: Piece): string => (typeof piece === 'string' ? piece : showToken(piece));
  if (samePieces(unit.source, sent) || unit.written!.source !== sent.map(show).join(''))
    return unit;
  const tokens = new Map(
    sent.filter((piece) => typeof piece !== 'string').map((token) => [show(token), token]),
  );
  const target: Piece[] = [];
  for (const part of unit.written!.target.split(/(\{[^{}<>]*\}|<[^{}<>]*>)/))
    append(target, tokens.get(part) ?? (part.includes('__') ? readToken(part) : undefined) ?? part);
  return { ...unit, source: sent, target, problem: undefined };
}

/** @param sent The source text of the unit as it is today. */
export function undoDamage(unit: ReturnedUnit, sent: Piece[]): ReturnedUnit {
  if (unit.written) return readUnescaped(unit, sent);
  const { source, target } = unit;
  if (!hasBreak(source) && !hasBreak(target)) return unit;
  const undo = samePieces(source, sent)
    ? undefined
    : [joinLines, unwrapLines].find((each) => samePieces(each(source), sent));
  if (undo) return { ...unit, source: sent, target: undo(target) };
  const isIndented = target.some((piece) => typeof piece === 'string' && /\n[ \t]/.test(piece));
  if (!unit.mayBeIndented || !isIndented || hasBreak(sent)) return unit;
  // A tool that gives elements lines of their own leaves a source without elements alone.
  const isOneToALine =
    target.every((piece, at) => (typeof piece === 'string') === (at % 2 === 0)) &&
    target.length > 1 &&
    target.every((piece) => typeof piece !== 'string' || /^\n[^]*\n[ \t]*$|^\n[ \t]*$/.test(piece));
  return { ...unit, target: (isOneToALine ? joinLines : unwrapLines)(target) };
}
