import { MessageError, type Message, type Position } from '@mf2kit/model';
import { lineIndex } from '@mf2kit/model/internal';
import { stringifyMessage } from '@mf2kit/parser';

declare const console: { warn(...data: unknown[]): void };

/** A range of the old message, in UTF-16 code units. */
export interface Span {
  start: number;
  end: number;
}

export type ConversionNoteType =
  | 'inexact'
  | 'unknown-style'
  | 'renamed'
  | 'unreachable-variant'
  | 'dialect-difference'
  | 'syntax-as-text';

/** Something about a conversion that a person should look at. */
export interface ConversionNote extends Span {
  type: ConversionNoteType;
  message: string;
}

export interface NoteOptions {
  /** Gets every note. Without it, those of the types `inexact` and `unknown-style` go to `console.warn`. */
  onNote?(note: ConversionNote): void;
}

/** A message as MF2 source. */
export interface Conversion {
  text: string;
  notes: ConversionNote[];
  /** The new name of each argument that MF2 cannot spell, by its old one. */
  renames: Map<string, string>;
}

export type Report = (type: ConversionNoteType, span: Span, message: string) => void;

/** Whether the note says that the new message may print another text than the old one. */
const changesText = ({ type }: ConversionNote): boolean =>
  type === 'inexact' || type === 'unknown-style';

/** Runs a conversion, then passes on its notes in source order, without repeats. */
export function withNotes<Result>(
  { onNote }: NoteOptions,
  convert: (report: Report) => Result,
): Result {
  const notes = new Map<string, ConversionNote>();
  const result = convert((type, { start, end }, message) => {
    if (!notes.has(message)) notes.set(message, { type, message, start, end });
  });
  for (const note of [...notes.values()].sort((a, b) => a.start - b.start)) {
    if (onNote) onNote(note);
    else if (changesText(note)) console.warn(note.message);
  }
  return result;
}

export const positionIn = (source: string, { start, end }: Span): Position =>
  lineIndex(source)(start, end);

/** The documented limit of a message, which the parser has too. */
const MAX_LENGTH = 1_000_000;

export function checkLength(length: number, subject = 'The message'): void {
  if (length > MAX_LENGTH) {
    throw new MessageError('limit', `${subject} has more than 1,000,000 characters`, {
      suggestion: 'split it into several messages',
    });
  }
}

export function print(message: Message): string {
  const text = stringifyMessage(message);
  checkLength(text.length, 'The converted message');
  return text;
}
