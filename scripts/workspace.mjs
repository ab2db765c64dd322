// What the scripts and the packaging tests know of this repository.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const bundledFolders = readdirSync(join(root, 'packages')).map((name) => `packages/${name}`);
export const publishedFolders = ['.', 'conformance', ...bundledFolders];

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

/** Each entry point of a package, as an app names it, with its ES module. */
export const entriesOf = ({ name, exports }) =>
  Object.entries(exports)
    .filter(([path]) => path !== './package.json')
    .map(([path, target]) => ({
      path,
      specifier: name + path.slice(1),
      file: target.default ?? target,
    }));

const NOT_PUBLIC = /^@mf2kit\/([\w-]+\/internal|project\/formats)$/;
export const isPublic = (specifier) => !NOT_PUBLIC.test(specifier);

// Only Node and bundlers load these, and both can require an ES module.
const TOOLS = [
  /^@mf2kit\/(cli|compiler|conformance|exchange|extract|init|language-server)\b/,
  /^mf2kit\/(compiler|esbuild|rollup|vite|webpack|exchange|extract)$/,
  /\/(migrate\/node|next\/config|react-intl\/build)$/,
  // Svelte itself is an ES module only, and its components need a bundler.
  /\/svelte$/,
];
/** Whether an app's own code may import this entry, so that its tests need it as CommonJS. */
export const runsInApp = (specifier) => !TOOLS.some((pattern) => pattern.test(specifier));

/** Whether a path in a package is published source, and not a test or its support. */
export const isSource = (path) =>
  /^(src|bin|suites)\//.test(path) && !/\.test(-d)?\.|\/(test-support|fixtures)\//.test(path);

/** The entries of our packages that a package's source imports. */
export function importsOf(folder) {
  const texts = readdirSync(join(root, folder, 'src'), { recursive: true })
    .filter((path) => /\.tsx?$/.test(path) && isSource(`src/${path.replaceAll('\\', '/')}`))
    .map((path) => readFileSync(join(root, folder, 'src', path), 'utf8'));
  const pattern =
    /(?<=(?:^|^(?:import|export|\}) .*|^\} ?)from '|\bimport\(')@mf2kit\/[\w/-]+(?=')/gm;
  return [...new Set(texts.flatMap((text) => text.match(pattern) ?? []))].sort();
}

export const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
