// For the other mf2kit packages only: a project's configuration, plugins and files.
export { planEdits, type LocaleEdit } from './catalog/edits.js';
export { layOutCatalogs } from './catalog/lay-out.js';
export type { CatalogOptions, LocatedMessage, ProjectCatalog } from './catalog/project-catalog.js';
export { writePseudoLocales } from './catalog/pseudo-locales.js';
export { selectCatalogs, type Selection } from './catalog/select.js';
export type { Config } from './config/load-config.js';
export type { Severity } from './config/settings.js';
export {
  encodeText,
  readTextFile,
  unreadable,
  type DecodedText,
  type Encoding,
} from './disk/decode.js';
export { displayName, foldersUpFrom, isInside, realPath } from './disk/paths.js';
export type { PlacedFile } from './disk/read.js';
export type * from './formats.js';
export { catalogTextEdits, editCatalogText } from './formats/edit.js';
export { fileError } from './formats/errors.js';
export { formatOf } from './formats/read.js';
export { layoutEdits, layoutMessage } from './formats/rewrites/layout.js';
export type { Plugin } from './functions/plugins.js';
export type { FilePlace } from './layout/layout.js';
export { isKnownLanguage, localeOfName } from './layout/locale-name.js';
export {
  openProject,
  type Project,
  type ProjectFunctions,
  type ProjectOptions,
} from './project.js';
export { createTableReader } from './record/fast-table.js';
export * from './record/read-table.js';
export * from './record/record.js';
export { findStaleTranslations } from './record/stale.js';
export * from './record/table.js';
export type { FileContent } from './write/changes.js';
export { writeFiles } from './write/write-files.js';
