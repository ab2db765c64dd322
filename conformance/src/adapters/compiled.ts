import type { CustomAdapter } from '../adapter.js';
import { formatRequest, optionsFor, rejection } from '../ask-library.js';
import { compileRequest } from '../compile-request.js';
import { importPeer } from '../peers/import-peer.js';

const { formatToParts } = await importPeer(
  '@mf2kit/runtime',
  () => import('@mf2kit/runtime/compiled'),
);

/** Each message is compiled to a module by `@mf2kit/compiler`, then imported and called. */
const adapter: CustomAdapter = {
  name: 'compiled',
  async run(request, functions) {
    const compiled = await compileRequest(request, functions, false);
    if ('thrown' in compiled) return rejection(compiled.thrown);
    const { message } = compiled;
    const options = optionsFor(request);
    return formatRequest(request, {
      format: (values, onError) => message(values, { ...options, onError }),
      formatToParts: (values, onError) =>
        formatToParts(message as never, values, { ...options, onError }),
    });
  },
};

export default adapter;
