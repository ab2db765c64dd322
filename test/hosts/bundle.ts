import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** One script with all that the entry imports, from our source, in the syntax that it is written in. */
export function bundle(contents: string): string {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    format: 'iife',
    target: 'es2022',
    tsconfig: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)),
    write: false,
  });
  return outputFiles[0]!.text;
}
