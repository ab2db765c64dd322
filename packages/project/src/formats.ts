// For the other mf2kit packages only: the text of catalogue files, with no Node API.
export type { FileError, FileWarning } from './formats/errors.js';
export { rangeInFile } from './formats/offsets.js';
export { scanPo, type PoEntry } from './formats/po/scan.js';
export { fieldText as poField } from './formats/po/strings.js';
export { readCatalogText } from './formats/read.js';
export type {
  CatalogEntry,
  CatalogFile,
  FileFormat,
  Gap,
  MessageEdit,
  PluralEntry,
  Range,
  TextEdit,
  TextOptions,
  ValueStyle,
} from './formats/types.js';
