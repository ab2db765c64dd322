import type { Functions } from './adapter.js';
import { importPeer } from './peers/import-peer.js';
import type { Request } from './suite.js';

const { compileMessage } = await importPeer('@mf2kit/compiler', () => import('@mf2kit/compiler'));

const moduleUrl = (source: string): string => `data:text/javascript,${encodeURIComponent(source)}`;

let modules = 0;

/** Compiled code imports its functions, so those that exist only as values get a module to be in. */
async function exportFunctions(functions: Functions): Promise<string> {
  const url = moduleUrl(`export const functions = {}; // ${modules++}`);
  Object.assign((await import(/* @vite-ignore */ url)).functions, functions);
  return url;
}

export interface Compiled {
  message(values: object, options: object): string;
  /** The specifiers that its module imports. */
  imports: string[];
}

/** Compiles a case's message to a module, and imports that. It gives what the compiler throws, if it does. */
export async function compileRequest(
  { locale, src }: Request,
  functions: Functions,
  optimize: boolean,
): Promise<Compiled | { thrown: unknown }> {
  const from = await exportFunctions(functions);
  const imports: string[] = [];
  let source: string;
  try {
    source = compileMessage(locale, src, {
      optimize,
      functions: Object.fromEntries(
        Object.keys(functions).map((key) => [key, { from, name: 'functions', key }]),
      ),
      resolve(specifier) {
        imports.push(specifier);
        return specifier === from ? from : import.meta.resolve(specifier);
      },
    });
  } catch (thrown) {
    return { thrown };
  }
  const { message } = await import(/* @vite-ignore */ moduleUrl(source));
  return { message, imports };
}
