import { excerpt, printable } from '@mf2kit/model/internal';
import { rangeInFile, type CatalogEntry, type CatalogFile } from '@mf2kit/project/formats';
import type { MessageError, Position } from '@mf2kit/model';
import { describe } from '@mf2kit/parser';
import { red, type Io } from '../io.js';

/** Where a message was written: on the command line, or in a file. */
export type Origin = string | { file: CatalogFile; entry: CatalogEntry };

interface Place {
  file?: string;
  text?: string;
  position?: Position;
}

/** Prints an error of a message, under the line that it is in. */
export function reportMessageError(io: Io, error: MessageError, origin: Origin | undefined): void {
  const { position } = describe(error);
  if (typeof origin !== 'object') return report(io, error, { text: origin, position });
  const { file, entry } = origin;
  const { start, end } = position
    ? rangeInFile(file.text, entry, position.start, position.end)
    : entry.value;
  report(io, error, { ...file, position: file.locate(start, end) });
}

export function reportFileErrors(io: Io, { errors, file, text }: CatalogFile): void {
  for (const error of errors) {
    const position = error.line ? (error as Position) : undefined;
    report(io, error, { file, text: text || undefined, position });
  }
}

function report(
  io: Io,
  { type, reason, suggestion }: MessageError,
  { file, text, position }: Place,
): void {
  const highlight = red(io, io.stderr);
  const place = file ? `${file}${position ? `:${position.line}:${position.column}` : ''} ` : '';
  const source = position && text !== undefined && excerpt(text, position, suggestion, highlight);
  const sentence = `${reason}${suggestion && !source ? `; ${suggestion}` : ''}`.replace(
    /[^.?!]$/,
    '$&.',
  );
  io.stderr.write(
    `${printable(place)}${highlight('error')} ${printable(`${type}  ${sentence}`)}\n`,
  );
  if (source) io.stderr.write(`${source}\n`);
  io.exitCode ||= 1;
}
