import { fileURLToPath } from 'node:url';
import type { ErrorHandler } from '@mf2kit/runtime';
import { fileError } from '../formats/errors.js';
import { findCatalogFiles, type FilePlace } from './find.js';
import { readLocaleFiles } from './read.js';

export interface ReadOptions {
  /** The locale of a `.mf2` file whose path gives none. By default, `en`. */
  sourceLocale?: string;
  /** Gets each fault in a file, and the rest is still read. By default, faults are warned. */
  onError?: ErrorHandler;
}

/** MF2 source by id. */
type Sources = Record<string, string>;

function byLocale<Result>(
  folder: string | URL,
  { sourceLocale, onError = console.warn }: ReadOptions,
  read: (places: FilePlace[]) => Result,
): Record<string, Result> {
  const path = typeof folder === 'string' ? folder : fileURLToPath(folder);
  const places: Record<string, FilePlace[]> = {};
  const { files, skipped } = findCatalogFiles(path, { sourceLocale });
  for (const name of skipped) {
    onError(
      fileError('bad-catalog-file', name, 'It is not read, since its name gives no locale', {
        suggestion: 'name it by a tag such as en or pt-BR, or move it away',
      }),
    );
  }
  for (const place of files) (places[place.locale] ??= []).push(place);
  return Object.fromEntries(Object.entries(places).map(([locale, own]) => [locale, read(own)]));
}

function sourcesOf(
  files: ReturnType<typeof readLocaleFiles>,
  onError: ErrorHandler = console.warn,
): Sources {
  for (const { errors } of files) for (const error of errors) onError(error);
  return Object.fromEntries(
    files.flatMap(({ entries }) => entries.map((each) => [each.id, each.source])),
  );
}

/** Reads a catalogue's folder now, as the `locales` of `createCatalog`. Throws if it holds none. */
export const readLocales = (
  folder: string | URL,
  options: ReadOptions = {},
): Record<string, Sources> =>
  byLocale(folder, options, (places) => sourcesOf(readLocaleFiles(places), options.onError));

/** Lists a catalogue's folder now, and reads each locale when it is first loaded. */
export const localeLoaders = (
  folder: string | URL,
  options: ReadOptions = {},
): Record<string, () => Promise<Sources>> =>
  byLocale(folder, options, (places) => async () => {
    const files = readLocaleFiles(places);
    // The file system may do better next time, and a load that failed is tried again.
    const failure = files.find(({ isReadable, errors }) => !isReadable && errors[0]!.cause);
    if (failure) throw failure.errors[0];
    return sourcesOf(files, options.onError);
  });
