import type { CatalogEntry, PlacedFile, ProjectCatalog } from '@mf2kit/project/internal';
import type { MF1Formats } from '../mf1/options.js';
import type { ConvertCatalogOptions } from './options.js';
import type { Converted, Reader } from './reader.js';
import { syntaxOf, type Syntax } from './which-syntax.js';

/** What becomes one MF2 message. */
export interface OldMessage {
  id: string;
  /** Usually one. The new message takes the place of the first, and the others are removed. */
  entries: readonly CatalogEntry[];
  syntax: Syntax;
  /** Reads a single text as a later conversion of this file would. */
  reader: Reader;
  /** Given if the reader is not enough: the message has plural forms, or refers to others. */
  convert?(): Converted;
  /** The file says that it is old, by its keys or its flags. */
  isCertain?: boolean;
}

export interface Job {
  options: ConvertCatalogOptions;
  formats: MF1Formats | undefined;
  /** The files to convert. */
  files: readonly PlacedFile[];
  /** The whole catalogue, which may have more files. */
  wholeCatalog(): ProjectCatalog;
  /** The file's locale, unless it is a guess. A guess must not shape the result. */
  localeOf(file: PlacedFile): string | undefined;
  /** Says something about the whole catalogue, once. */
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
