import { fileURLToPath } from 'node:url';

const CATALOG_EXTENSIONS = ['json', 'jsonc', 'yaml', 'yml', 'mf2', 'po', 'pot', 'arb'];
const CODE_EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'vue', 'svelte'];

export const WATCHED_FILES = [
  `**/*.{${[...CATALOG_EXTENSIONS, ...CODE_EXTENSIONS].join()}}`,
  '**/mf2.lock',
];

const extensionOf = (uri: string): string => uri.slice(uri.lastIndexOf('.') + 1).toLowerCase();

export const isCodeUri = (uri: string): boolean => CODE_EXTENSIONS.includes(extensionOf(uri));

/** Installed packages and the output of builds change often, and are not the app's code. */
export const isIgnoredUri = (uri: string): boolean =>
  /\/(?:node_modules|\.next|\.nuxt|\.svelte-kit)\//.test(uri);

/** The paths of those files that hold code, or that say where its imports lead. */
export function codePathsOf(uris: readonly string[]): string[] {
  return uris
    .filter((uri) => isCodeUri(uri) || /\/[jt]sconfig[^/]*\.json$/.test(uri))
    .flatMap((uri) => {
      try {
        return fileURLToPath(uri);
      } catch {
        // It is not on this machine's disk.
        return [];
      }
    });
}
