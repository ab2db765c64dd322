import type { LibraryAdapter } from '../adapter.js';
import { formatjsFunctions, loadLocale } from '../peers/formatjs.js';
import intl from './intl.js';

/** mf2kit, with the number functions on the FormatJS polyfills. */
const adapter: LibraryAdapter = {
  ...intl,
  name: 'formatjs',
  functions: { ...intl.functions, ...formatjsFunctions },
  loadLocale,
};

export default adapter;
