import type { LibraryAdapter } from '../adapter.js';
import { temporalFunctions } from '../peers/temporal.js';
import intl from './intl.js';

/** mf2kit, with the date functions on Temporal. */
const adapter: LibraryAdapter = {
  ...intl,
  name: 'temporal',
  functions: { ...intl.functions, ...temporalFunctions },
};

export default adapter;
