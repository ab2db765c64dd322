import { isMessageError, showValue } from '@mf2kit/runtime';
import { editCatalogText, emptyCatalogText } from '../formats/edit.js';
import { fileError, type FileError } from '../formats/errors.js';
import { readCatalogText } from '../formats/read.js';
import type { CatalogFile, MessageEdit, TextOptions } from '../formats/types.js';
import { encodeText, readTextFile, type DecodedText } from './decode.js';
import type { FilePlace } from '../layout/layout.js';

export type PlacedFile = CatalogFile &
  FilePlace &
  DecodedText & { /** False if it has no text. */ isReadable: boolean };

const UTF_8 = { encoding: 'utf-8', hasBom: false };

/** Reads one file, or `text` in its place. One that cannot be read has no entries and one error. */
export function readCatalogFile(place: FilePlace & TextOptions, text?: string): PlacedFile {
  let decoded: DecodedText;
  try {
    decoded = text === undefined ? readTextFile(place.path, place.file) : { text, ...UTF_8 };
  } catch (error) {
    if (!isMessageError(error)) throw error;
    const failure = { entries: [], errors: [error as FileError], warnings: [], isReadable: false };
    return { ...place, ...readCatalogText('', place), ...UTF_8, ...failure };
  }
  // Spreads are several times slower, which shows with one file for each message.
  return Object.assign({ isReadable: true }, place, decoded, readCatalogText(decoded.text, place));
}

/** A file with no messages, not yet on disk, in the manner of another locale's. */
export function newCatalogFile(sibling: PlacedFile, place: FilePlace & TextOptions): PlacedFile {
  // A legacy charset may lack the new language's letters.
  const { encoding, hasBom } = sibling.format === 'po' ? UTF_8 : sibling;
  return { ...place, ...emptyCatalogText(sibling, place), encoding, hasBom, isReadable: true };
}

/** The bytes of a file after the edits, or `null` if its one message is removed and it is to go. */
export function editCatalogFile(
  file: PlacedFile,
  edits: readonly MessageEdit[],
): Uint8Array | null {
  if (!file.isReadable) throw file.errors[0];
  const id = file.format === 'mf2' && file.entries[0]?.id;
  if (edits.findLast((edit) => edit.id === id)?.source === null) return null;
  return encodeText(editCatalogText(file, edits), file, file.file);
}

/** Reads the files of one locale. An id that an earlier file has is an error, and is left out. */
export function readLocaleFiles(
  places: readonly FilePlace[],
  read: (place: FilePlace) => PlacedFile = readCatalogFile,
): PlacedFile[] {
  const owners = new Map<string, string>();
  return places.map((place) => {
    const file = read(place);
    if (places.length === 1) return file;
    const errors = [...file.errors];
    const entries = file.entries.filter(({ id, key }) => {
      const owner = owners.get(id);
      if (owner === undefined) return owners.set(id, file.file);
      const details = { ...file.locate(key.start, key.end), id, suggestion: 'remove one of them' };
      const reason = `The id ${showValue(id)} is already used in ${owner}`;
      errors.push(fileError('bad-catalog-file', file.file, reason, details));
      return false;
    });
    return entries.length === file.entries.length ? file : { ...file, entries, errors };
  });
}
