// For the other mf2kit packages only: the text of catalogue files, with no Node API.
export { fallbackChain, parentLocales, sharesWriting } from './fallback-chain.js';
export type { FileError } from './files/errors.js';
export { rangeInFile } from './files/offsets.js';
export { formatOf, readCatalogText } from './files/read.js';
export type { CatalogEntry, CatalogFile, FileFormat, Range, ValueStyle } from './files/types.js';
