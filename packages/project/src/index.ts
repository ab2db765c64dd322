export { localeLoaders, readLocales, type ReadOptions } from './read-locales.js';
