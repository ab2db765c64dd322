import type { LibraryAdapter } from '../adapter.js';
import { temporalFunctions } from '../peers/temporal.js';
import formatjs from './formatjs.js';

/** mf2kit, with numbers on the FormatJS polyfills and dates on Temporal. */
const adapter: LibraryAdapter = {
  ...formatjs,
  name: 'formatjs+temporal',
  functions: { ...formatjs.functions, ...temporalFunctions },
};

export default adapter;
