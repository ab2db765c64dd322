export { localeLoaders, readLocales, type ReadOptions } from './disk/locales.js';
