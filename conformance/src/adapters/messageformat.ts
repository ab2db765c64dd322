import type { LibraryAdapter } from '../adapter.js';
import { parser, runtime } from '../peers/messageformat.js';

/** The `messageformat` package, with its draft functions turned on. */
const adapter: LibraryAdapter = { name: 'messageformat', ...parser, ...runtime };

export default adapter;
