// For the other mf2kit packages only: a project's configuration, plugins and files.
export type { CatalogOptions, LocatedMessage, ProjectCatalog } from './catalog/project-catalog.js';
export { applyEdits, planEdits, type LocaleEdit } from './catalog/edits.js';
export { selectCatalogs, type Selection } from './catalog/select.js';
export { CONFIG_FILE, type Config } from './config/load-config.js';
export type { Severity } from './config/settings.js';
export {
  decodeText,
  encodeText,
  readTextFile,
  unreadable,
  type DecodedText,
  type Encoding,
} from './disk/decode.js';
export { displayName, foldersUpFrom, isInside, realPath } from './disk/paths.js';
export { editCatalogFile, readCatalogFile, type PlacedFile } from './disk/read.js';
export * from './formats.js';
export { loadBuiltInFunctions } from './functions/built-in.js';
export type { Plugin } from './functions/plugins.js';
export type { FilePlace } from './layout/layout.js';
export { isKnownLanguage, localeOfName } from './layout/locale-name.js';
export {
  openProject,
  type Project,
  type ProjectFunctions,
  type ProjectOptions,
} from './project.js';
export { digest } from './record/digest.js';
export { createTableReader } from './record/fast-table.js';
export * from './record/read-table.js';
export * from './record/record.js';
export { findStaleTranslations } from './record/stale.js';
export * from './record/table.js';
export type { FileContent } from './write/changes.js';
export { writeFiles } from './write/write-files.js';
