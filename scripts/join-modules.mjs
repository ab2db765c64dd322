// Joins a built package's modules into a few files. Node takes about a millisecond to load each
// module, which every command would pay.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { entriesOf } from './workspace.mjs';

/** The packages with many modules, of which an app ships none. */
export const JOINED = ['@mf2kit/project', '@mf2kit/extract'];

export async function joinModules(manifest) {
  const { outputFiles } = await build({
    entryPoints: entriesOf(manifest).map(({ file }) => file),
    outdir: 'dist',
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'neutral',
    // The root's tsconfig.json would resolve the other packages to their source.
    tsconfigRaw: {},
    allowOverwrite: true,
    write: false,
    logLevel: 'error',
  });
  for (const path of readdirSync('dist', { recursive: true }))
    if (/^(?!cjs[\\/]).*\.js$/.test(path)) rmSync(join('dist', path));
  for (const { path, text } of outputFiles) writeFileSync(path, text);
}
