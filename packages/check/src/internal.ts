// For the other mf2kit packages only: not part of the public API.
export { createFileChecker, PassCache, type FileCheck } from './catalog/file-checker.js';
export type { CatalogFiles, LocaleFile } from './catalog/locale-index.js';
export { checkLocales } from './check-catalog.js';
export { headlineOf } from './format-diagnostics.js';
export { createMessageChecker, type MessageChecker } from './message-checker.js';
export { ruleNames, rules } from './rules/index.js';
