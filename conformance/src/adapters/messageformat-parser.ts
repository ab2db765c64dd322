import type { LibraryAdapter } from '../adapter.js';
import { parser } from '../peers/messageformat.js';
import intl from './intl.js';

/** The parser of `messageformat`, with mf2kit's runtime and functions. */
const adapter: LibraryAdapter = { ...intl, ...parser, name: 'messageformat-parser' };

export default adapter;
