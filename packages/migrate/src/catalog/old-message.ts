import type { CatalogEntry, PlacedFile, ProjectCatalog } from '@mf2kit/project/internal';
import type { MF1Formats } from '../mf1/options.js';
import type { ConvertCatalogOptions } from './options.js';
import type { Converted, Reader } from './reader.js';
import { syntaxOf, type Syntax } from './which-syntax.js';

/** The entries of a file that become one MF2 message. */
export interface OldMessage {
  id: string;
  /** Usually one. The new message takes the place of the first, and the others are removed. */
  entries: readonly CatalogEntry[];
  syntax: Syntax;
  /** Reads a single text as a later conversion of this file would. */
  reader: Reader;
  /** Given if the reader is not enough: the message has plural forms, or refers to others. */
  convert?(): Converted;
  /** Its key suffixes or PO flags show that it is not MF2, whatever its text looks like. */
  isCertainlyOld?: boolean;
}

/** One run of the converter. */
export interface Job {
  options: ConvertCatalogOptions;
  formats: MF1Formats | undefined;
  /** The files to convert. */
  files: readonly PlacedFile[];
  /** The whole catalogue, which may have more files. */
  wholeCatalog(): ProjectCatalog;
  /** The file's locale, or `undefined` if it was only guessed from the file's name. */
  localeOf(file: PlacedFile): string | undefined;
  /** Adds a note on the whole catalogue. Repeats are dropped. */
  note(text: string): void;
}

/** Lists the messages of each file. */
export type FindMessages = (job: Job) => OldMessage[][] | Promise<OldMessage[][]>;

export const singleMessage = (entry: CatalogEntry, reader: Reader): OldMessage => ({
  id: entry.id,
  entries: [entry],
  syntax: syntaxOf(entry.source, reader),
  reader,
});
