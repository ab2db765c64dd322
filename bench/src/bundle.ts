import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, type BuildOptions } from 'esbuild';
import { compile } from 'mf2kit/compiler';

// Inside the checkout, so that `mf2kit` resolves to its build.
const here = fileURLToPath(new URL('.', import.meta.url));

export const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length;

export interface Bundle {
  code: string;
  /** Each source file's stretch of the code, in order. */
  files: [path: string, bytes: number][];
}

/** What a browser app that holds `contents` ships. */
export async function bundle(
  contents: string,
  options: BuildOptions = {},
  resolveDir = here,
): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    ...options,
    stdin: { contents, resolveDir },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'ascii',
    write: false,
    metafile: true,
  });
  const { inputs } = Object.values(metafile.outputs)[0]!;
  return {
    code: outputFiles[0]!.text,
    files: Object.entries(inputs).map(([path, input]) => [path, input.bytesInOutput]),
  };
}

const CATALOG = {
  saved: 'Your changes have been saved.',
  files: '.input {$count :integer} .match $count one {{{$count} file}} * {{{$count} files}}',
  shared:
    '.input {$gender :string} .match $gender female {{her list}} male {{his list}} * {{their list}}',
  unused: 'Due on {$day :date}',
};

/** The bundle of an app that uses these messages of a compiled catalogue. */
export async function bundleCompiled(ids: string, options?: BuildOptions): Promise<Bundle> {
  const folder = mkdtempSync(join(here, 'app-'));
  try {
    mkdirSync(join(folder, 'locales'));
    writeFileSync(join(folder, 'locales/en.json'), JSON.stringify(CATALOG));
    await compile({ catalog: 'locales', out: 'messages', cwd: folder, importFrom: 'mf2kit' });
    return await bundle(`export { ${ids} } from './messages/en.js';`, options, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
