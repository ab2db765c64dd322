import type { ConversionNoteType, Span } from '../conversion.js';
import type { Verification, VerifyOptions } from '../verify/compare.js';

export interface Note extends Span {
  type: ConversionNoteType | 'missing-plural-form' | 'inlined' | 'merged' | 'ambiguous';
  message: string;
  /** The entry that the range is in, for a message that was made from several. */
  id?: string;
}

export interface Converted {
  text: string;
  notes: Note[];
  /** Formats the old message and `text`, which may have been quoted since, and compares them. */
  verify(text: string, options: VerifyOptions): Verification;
}

/** One old syntax, with the options for one file. Its functions throw a `MessageError`. */
export interface Reader {
  convert(source: string): Converted;
  /** For a message whose tags are broken. */
  convertWithoutTags?(source: string): Converted;
  /** Every text is valid in this syntax, so a successful conversion does not show that it is not MF2. */
  acceptsAnyText?: boolean;
  /** Plain text is not valid in this syntax. */
  rejectsPlainText?: boolean;
}

/** Collects notes, each text once. */
export function noteList(): [notes: Note[], add: (note: Note) => void] {
  const notes: Note[] = [];
  const seen = new Set<string>();
  return [notes, (note) => seen.has(note.message) || (seen.add(note.message), notes.push(note))];
}
