import type { LibraryAdapter } from '../adapter.js';
import { importPeer } from '../peers/import-peer.js';

const parser = await importPeer('@mf2kit/parser', () => import('@mf2kit/parser'), 'mf2kit');
const runtime = await importPeer('@mf2kit/runtime', () => import('@mf2kit/runtime'), 'mf2kit');
const { intlFunctions } = await importPeer(
  '@mf2kit/functions-intl',
  () => import('@mf2kit/functions-intl'),
  'mf2kit',
);

/** mf2kit's parser and runtime, with the functions on the host's `Intl`. */
const adapter: LibraryAdapter = {
  name: 'intl',
  parse: parser.parseMessage,
  stringify: parser.stringifyMessage,
  MessageFormat: runtime.MessageFormat,
  functions: intlFunctions,
};

export default adapter;
