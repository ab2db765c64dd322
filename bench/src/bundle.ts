import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

// Inside the checkout, so that `mf2kit` resolves to its build.
export const here = fileURLToPath(new URL('.', import.meta.url));

export const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length;

export interface Chunks {
  /** The entry, and each chunk that only shares code between others. */
  code: string;
  /** The chunks that are loaded on demand, by their module's file name. */
  lazy: Map<string, string>;
}

/** What a browser app that holds `contents` ships, but for React and the `external` modules. */
export async function bundle(
  contents: string,
  resolveDir = here,
  external: string[] = [],
): Promise<Chunks> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    splitting: true,
    outdir: 'out',
    format: 'esm',
    charset: 'utf8',
    external: ['react', 'react-dom', 'react/*', ...external],
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
    metafile: true,
  });
  const chunks: Chunks = { code: '', lazy: new Map() };
  for (const [path, { entryPoint = '<stdin>' }] of Object.entries(metafile.outputs)) {
    const { text } = outputFiles.find((file) => file.path.replaceAll('\\', '/').endsWith(path))!;
    if (entryPoint === '<stdin>') chunks.code += text;
    else chunks.lazy.set(entryPoint.split('/').at(-1)!, text);
  }
  return chunks;
}
