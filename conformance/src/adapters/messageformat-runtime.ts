import type { LibraryAdapter } from '../adapter.js';
import { runtime } from '../peers/messageformat.js';
import intl from './intl.js';

/** Its runtime expects the model of its own parser: `functionRef` for `function`, and keys in NFC. */
const inItsDialect = (message: unknown): unknown =>
  JSON.parse(JSON.stringify(message), (_, node) => {
    if (Array.isArray(node.keys)) {
      for (const key of node.keys) key.value &&= key.value.normalize();
    }
    if (node.type !== 'expression' || !node.function) return node;
    const { function: functionRef, ...rest } = node;
    return { ...rest, functionRef };
  });

/** mf2kit's parser, with the runtime and functions of `messageformat`. */
const adapter: LibraryAdapter = {
  ...runtime,
  name: 'messageformat-runtime',
  parse: (source) => inItsDialect(intl.parse!(source)),
  stringify: intl.stringify,
};

export default adapter;
