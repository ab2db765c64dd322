import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { realPath } from '@mf2kit/project/internal';
import type { Compilation } from './compilation.js';
import { declarationFiles } from './generate/declarations.js';
import { link, type Scope } from './generate/imports.js';
import { NOTICE } from './generate/locale-module.js';
import { modulesOf } from './generate/modules.js';
import { pluginImports } from './link-plugins.js';
import { packageType } from './project.js';
import { typedCatalog } from './typed-catalog.js';
import { isGenerated, type Files } from './write-output.js';

/** The files of the output folder `out`. */
export function outputFiles(compilation: Compilation, out: string, scope: Scope): Files {
  const linkage = link(
    scope,
    pluginImports(compilation.plugins, (path) => relativeSpecifier(out, path)),
  );
  const modules = modulesOf(compilation, linkage, { specifierOf: (name) => `./${name}.js` });
  const files = new Map([
    ...[...modules].map(([name, generate]) => [`${name}.js`, generate()] as const),
    ...declarationFiles(typedCatalog(compilation, linkage.entry)),
  ]);
  if (needsManifest(out)) {
    files.set('package.json', `${JSON.stringify({ '//': NOTICE, type: 'module' }, null, 2)}\n`);
  }
  return files;
}

/** Imports are resolved from where a module really is. */
const relativeSpecifier = (folder: string, path: string): string =>
  relative(realPath(folder), realPath(path))
    .replaceAll(sep, '/')
    .replace(/^(?!\.\.\/)/, './');

/**
 * In a package that is not of the type `module`, Node and webpack take `.js` for CommonJS. A
 * manifest in the folder mends that, unless it would also change what the user's own files are.
 */
function needsManifest(out: string): boolean {
  const names = existsSync(out) ? readdirSync(out) : [];
  const isShared = names.some((name) => !/^\.|\.md$/i.test(name) && !isGenerated(join(out, name)));
  return !isShared && packageType(dirname(out)) !== 'module';
}
