// For the other mf2kit packages only: the text of catalogue files, with no Node API.
export { fallbackChain, parentLocales, sharesWriting } from '@mf2kit/runtime/internal';
export type { FileError } from './formats/errors.js';
export { rangeInFile } from './formats/offsets.js';
export { formatOf, readCatalogText } from './formats/read.js';
export type { CatalogEntry, CatalogFile, FileFormat, Range, ValueStyle } from './formats/types.js';
