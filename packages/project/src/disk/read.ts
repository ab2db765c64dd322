import { isMessageError } from '@mf2kit/runtime';
import { show } from '@mf2kit/runtime/internal';
import { fileError, type FileError } from '../formats/errors.js';
import { readCatalogText } from '../formats/read.js';
import type { CatalogFile } from '../formats/types.js';
import { readTextFile } from './decode.js';
import type { FilePlace } from './find.js';

type PlacedFile = CatalogFile & FilePlace & { /** False if it has no text. */ isReadable: boolean };

/** Reads one file, or `text` in its place. One that cannot be read has no entries and one error. */
export function readCatalogFile(place: FilePlace, text?: string): PlacedFile {
  try {
    text ??= readTextFile(place.path, place.file).text;
  } catch (error) {
    if (!isMessageError(error)) throw error;
    const errors = [error as FileError];
    return { ...place, ...readCatalogText('', place), entries: [], errors, isReadable: false };
  }
  return { ...place, ...readCatalogText(text, place), isReadable: true };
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
      const reason = `The id ${show(id)} is already used in ${owner}`;
      errors.push(fileError('bad-catalog-file', file.file, reason, details));
      return false;
    });
    return { ...file, entries, errors };
  });
}
