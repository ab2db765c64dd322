import type { CustomAdapter } from '../adapter.js';
import { formatRequest, optionsFor, rejection } from '../ask-library.js';
import { compileRequest } from '../compile-request.js';
import { importPeer } from '../peers/import-peer.js';

const { formatToParts } = await importPeer('@mf2kit/packed', () => import('@mf2kit/packed'));

/** The same as `compiled`, with `--optimize`. Each answer notes whether its message could be packed. */
const adapter: CustomAdapter = {
  name: 'packed',
  async run(request, functions) {
    const compiled = await compileRequest(request, functions, true);
    if ('thrown' in compiled)
      return { ...rejection(compiled.thrown), note: 'refused by the compiler' };
    const { message } = compiled;
    const options = optionsFor(request);
    const answer = formatRequest(request, {
      format: (values, onError) => message(values, { ...options, onError }),
      formatToParts: (values, onError) =>
        formatToParts(message as never, values, { ...options, onError }),
    });
    const needsRuntime = compiled.imports.includes('@mf2kit/runtime/compiled');
    return { ...answer, note: needsRuntime ? 'left to the full runtime' : 'packed' };
  },
};

export default adapter;
