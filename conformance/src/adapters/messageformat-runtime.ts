import type { LibraryAdapter } from '../adapter.js';
import { runtime } from '../peers/messageformat.js';
import intl from './intl.js';

const withFunctionRefs = (message: unknown): unknown =>
  JSON.parse(JSON.stringify(message), (_, node) => {
    if (node?.type !== 'expression' || !node.function) return node;
    const { function: functionRef, ...rest } = node;
    return { ...rest, functionRef };
  });

/** mf2kit's parser, with the runtime and functions of `messageformat`. */
const adapter: LibraryAdapter = {
  ...runtime,
  name: 'messageformat-runtime',
  // The specification's `function` is `functionRef` in `messageformat`. Our printer reads both.
  parse: (source) => withFunctionRefs(intl.parse!(source)),
  stringify: intl.stringify,
};

export default adapter;
