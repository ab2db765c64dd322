// Bundles the extension and the built server, and packs them.
// Usage: node editors/vscode/package.mjs [path of the .vsix], after `npm run build`.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const ROOT = join(HERE, '../..');
const COPIED = ['README.md', 'language-configuration.json', 'syntaxes'];

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** In a package whose modules are joined, the name may have a number. */
const LAZY_REQUIRE = /\bcreateRequire\d*\(import\.meta\.url\)/g;

/** Some packages load large dependencies through createRequire, which a bundler does not follow. */
const bundleLazyRequires = {
  name: 'bundle-lazy-requires',
  setup({ onLoad }) {
    onLoad({ filter: /\.m?js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll(LAZY_REQUIRE, 'require'),
    }));
  },
};

/** Returns the paths of the files that went into the bundles. */
async function bundle(folder) {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['extension', 'server'].map((name) => join(HERE, `src/${name}.ts`)),
    outdir: join(folder, 'dist'),
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    external: ['vscode'],
    // The `main` of jsonc-parser is a UMD module, whose requires cannot be bundled.
    mainFields: ['module', 'main'],
    // The root's tsconfig.json would resolve the packages to their source.
    tsconfigRaw: {},
    minifyWhitespace: true,
    metafile: true,
    plugins: [bundleLazyRequires],
    // Any other use of import.meta would look for a file that is not in the extension.
    logOverride: { 'empty-import-meta': 'error' },
  });
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
}

/** The licences of the outside packages that these files belong to. */
function noticesFor(files) {
  const folders = files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  return [...new Set(folders)]
    .sort()
    .map((each) => {
      const folder = resolve(ROOT, each);
      const { name, version, license } = readManifest(folder);
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      const text = file ? readFileSync(join(folder, file), 'utf8') : `Licence: ${license}`;
      return `${name} ${version}\n\n${text.trim()}\n`;
    })
    .join(`\n${'-'.repeat(80)}\n\n`);
}

const packagePath = resolve(process.argv[2] ?? join(HERE, 'mf2kit.vsix'));
const folder = mkdtempSync(join(tmpdir(), 'mf2kit-vscode-'));
try {
  writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), noticesFor(await bundle(folder)));
  for (const name of COPIED) cpSync(join(HERE, name), join(folder, name), { recursive: true });
  cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));
  // The extension has the version of the mf2kit that is inside it.
  const manifest = { ...readManifest(HERE), version: readManifest(ROOT).version };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
  writeFileSync(join(folder, '.vscodeignore'), '');
  await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
