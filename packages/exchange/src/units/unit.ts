// XLIFF and PO hold units: one for each form of a message, with a source and a target.
import type { Piece } from '../message/pieces.js';

export interface Unit {
  id: string;
  source: Piece[];
  target?: Piece[];
  /** The target is there only to start from. */
  needsWork: boolean;
  notes: string[];
  /** See `stamp.ts`. */
  stamp: string;
}

export interface ReturnedUnit {
  /** Tools keep the id in one place or another. The first that names a message counts. */
  ids: string[];
  source: Piece[];
  target: Piece[];
  /** `unstated`: the file does not say. `untranslated`: a target that equals the source is a copy. */
  state: 'done' | 'unstated' | 'unreviewed' | 'untranslated';
  /** They may hold a stamp. */
  notes: string;
  /** The texts of a PO entry, before their tokens and escapes were read. */
  written?: { source: string; target: string };
  /** A tool may have added line breaks and indentation to its text. */
  mayBeIndented?: boolean;
  /** Why its target cannot be read. */
  problem?: string;
  /** Where its target is in the file, or else the unit itself. */
  start: number;
  end: number;
}

export const isBlank = (pieces: Piece[]): boolean =>
  pieces.every((piece) => typeof piece === 'string' && !/[^ \t\r\n]/.test(piece));

export const sameItems = <Item>(first: Item[], second: Item[]): boolean =>
  first.length === second.length && first.every((item, at) => item === second[at]);

export const samePieces = (first: Piece[], second: Piece[]): boolean =>
  first.length === second.length &&
  first.every((piece, at) => {
    const other = second[at]!;
    if (typeof piece === 'string' || typeof other === 'string') return piece === other;
    return piece.name === other.name && (piece.kind === 'close') === (other.kind === 'close');
  });
