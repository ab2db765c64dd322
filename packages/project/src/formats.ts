// For the other mf2kit packages only: the text of catalogue files, with no Node API.
export { parentLocales } from '@mf2kit/runtime';
export { fallbackChain, sharesWriting } from '@mf2kit/runtime/internal';
export { catalogTextEdits, editCatalogText, emptyCatalogText } from './formats/edit.js';
export { FILE_RULES, fileError, type FileError, type FileWarning } from './formats/errors.js';
export { lineIndex as locator } from '@mf2kit/model/internal';
export { layoutEdits, layoutMessage } from './formats/rewrites/layout.js';
export { isPseudoLocale, pseudoEdits } from './formats/rewrites/pseudo.js';
export { rangeInFile } from './formats/offsets.js';
export { scanPo, type PoEntry } from './formats/po/scan.js';
export { fieldText as poField } from './formats/po/strings.js';
export { formatOf, readCatalogText } from './formats/read.js';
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
