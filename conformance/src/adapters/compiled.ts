import type { CustomAdapter, Functions } from '../adapter.js';
import { formatRequest, optionsFor, rejection } from '../ask-library.js';
import { importPeer } from '../peers/import-peer.js';

const { compileMessage } = await importPeer(
  '@mf2kit/compiler',
  () => import('@mf2kit/compiler/internal'),
);
const { formatToParts } = await importPeer(
  '@mf2kit/runtime',
  () => import('@mf2kit/runtime/compiled'),
);

const moduleUrl = (source: string): string => `data:text/javascript,${encodeURIComponent(source)}`;

let modules = 0;

/** Compiled code imports its functions, so those that exist only as values get a module to be in. */
async function exportFunctions(functions: Functions): Promise<string> {
  const url = moduleUrl(`export const functions = {}; // ${modules++}`);
  Object.assign((await import(/* @vite-ignore */ url)).functions, functions);
  return url;
}

/** Each message is compiled to a module by `@mf2kit/compiler`, then imported and called. */
const adapter: CustomAdapter = {
  name: 'compiled',
  async run(request, functions) {
    const from = await exportFunctions(functions);
    let source: string;
    try {
      source = compileMessage(request.locale, request.src, {
        functions: Object.fromEntries(
          Object.keys(functions).map((key) => [key, { from, name: 'functions', key }]),
        ),
        resolve: (specifier) => (specifier === from ? from : import.meta.resolve(specifier)),
      });
    } catch (thrown) {
      return rejection(thrown);
    }
    const { message } = await import(/* @vite-ignore */ moduleUrl(source));
    const options = optionsFor(request);
    return formatRequest(request, {
      format: (values, onError) => message(values, { ...options, onError }),
      formatToParts: (values, onError) => formatToParts(message, values, { ...options, onError }),
    });
  },
};

export default adapter;
