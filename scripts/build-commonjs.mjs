// Writes dist/cjs from dist, for Jest and for TypeScript's CommonJS resolutions. Node and bundlers
// never load it: they take the ES modules, also through require().
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { build } from 'esbuild';
import { packageOf, root } from './workspace.mjs';

const OUT = 'dist/cjs';
const common = {
  format: 'cjs',
  platform: 'neutral',
  bundle: true,
  logLevel: 'error',
  define: { 'import.meta.url': 'moduleUrl' },
};

const folderOf = (name) => join(root, 'node_modules', name);

/** Whether Jest would be given an ES module for this outside package. */
function isEsmOnly(specifier) {
  const manifest = join(folderOf(packageOf(specifier)), 'package.json');
  if (specifier.startsWith('@mf2kit/') || !existsSync(manifest)) return false;
  const { type, exports } = JSON.parse(readFileSync(manifest, 'utf8'));
  return type === 'module' && !JSON.stringify(exports ?? '').includes('"require"');
}

/** Converts each module by itself, and gives the outside ones that need a copy in `vendor`. */
async function convertModules(modules) {
  const esmOnly = new Set();
  const keepImports = ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind, path, importer }) => {
      if (kind === 'entry-point') return undefined;
      if (path.startsWith('.') || !isEsmOnly(path)) return { path, external: true };
      esmOnly.add(path);
      const from = posix.dirname(importer.replaceAll('\\', '/'));
      const dist = join(process.cwd(), 'dist').replaceAll('\\', '/');
      return { path: `./${posix.relative(from, `${dist}/vendor/${path}.js`)}`, external: true };
    });
  const { outputFiles } = await build({
    ...common,
    entryPoints: modules.map((path) => join('dist', path)),
    outbase: 'dist',
    outdir: OUT,
    write: false,
    plugins: [{ name: 'keep-imports', setup: keepImports }],
  });
  for (const { path, text } of outputFiles) write(path, withModuleUrl(text));
  return esmOnly;
}

/** Bundles an outside package, with the licence of each package that went into it. */
async function vendor(specifier) {
  const outfile = `${OUT}/vendor/${specifier}.js`;
  const { outputFiles, metafile } = await build({
    ...common,
    platform: 'node',
    stdin: { contents: `export * from '${specifier}';`, resolveDir: process.cwd() },
    outfile,
    write: false,
    metafile: true,
    minify: true,
  });
  write(outfile, withModuleUrl(outputFiles[0].text));
  const inputs = Object.keys(metafile.inputs).join('\n');
  const folders = new Set(inputs.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/gm));
  const licences = [...folders].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map(
        (name) => `${folder.split('node_modules/').pop()}\n\n${readFileSync(join(folder, name))}`,
      ),
  );
  write(`${outfile}.LICENSE.txt`, licences.join('\n\n'));
}

// A declared function is hoisted, so it can stand last and leave directives such as 'use client' first.
const withModuleUrl = (code) =>
  /\bmoduleUrl\b/.test(code)
    ? `${code.replace(/\bmoduleUrl\b/g, 'moduleUrl()')}\nfunction moduleUrl() { return require('node:url').pathToFileURL(__filename).href; }\n`
    : code;

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

export async function buildCommonJs() {
  const files = readdirSync('dist', { recursive: true });
  const esmOnly = await convertModules(files.filter((path) => path.endsWith('.js')));
  await Promise.all([...esmOnly].map(vendor));
  for (const path of files.filter((each) => each.endsWith('.d.ts')))
    copyFileSync(join('dist', path), join(OUT, path));
  write(`${OUT}/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');
}
