// For the other mf2kit packages only: catalogues, configuration and plugins on disk.
export { CONFIG_FILE, loadConfig, type Config, type Severity } from './disk/config.js';
export { decodeText, readTextFile, type DecodedText, type Encoding } from './disk/decode.js';
export { findCatalogFiles, placeOfFile, type FilePlace, type FoundFiles } from './disk/find.js';
export { isKnownLanguage } from './disk/locale-name.js';
export { loadPlugins, withPlugins, type Plugin } from './disk/plugins.js';
export { readCatalogFile, readLocaleFiles } from './disk/read.js';
export * from './formats.js';
