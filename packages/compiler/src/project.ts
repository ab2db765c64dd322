import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { listRules } from '@mf2kit/check';
import { foldersUpFrom, openProject, type Project } from '@mf2kit/project/internal';
import type { Scope } from './generate/imports.js';
import type { ProjectOptions } from './options.js';

/** Throws if the configuration or an option is unusable, or if neither names a catalogue. */
export function projectOf(options: ProjectOptions): Project {
  const ruleNames = listRules().map(({ name }) => name);
  const project = openProject({ ...options, ruleNames });
  project.requireCatalog();
  return project;
}

/** Whether a module in this folder can import the specifier. */
export function isInstalled(specifier: string, folder: string): boolean {
  try {
    return !!createRequire(join(folder, 'index.js')).resolve(specifier);
  } catch {
    return false;
  }
}

/** The packages that a module in this folder can import, if any. An optimised app may have only the executor. */
export function installedScope(folder: string): Scope | undefined {
  const has = (name: string): boolean => isInstalled(`${name}/package.json`, folder);
  if (has('mf2kit')) return 'mf2kit';
  return has('@mf2kit/runtime') || has('@mf2kit/packed') ? '@mf2kit' : undefined;
}

/**
 * The packages that the output folder can import. Node is asked from the folder above, since it
 * would otherwise remember that the output has no `package.json`, and later load it as CommonJS.
 */
export const scopeOfOutput = (out: string): Scope | undefined => installedScope(join(out, '..'));

/** The `type` in the `package.json` that governs a folder. */
export function packageType(folder: string): string | undefined {
  const manifest = foldersUpFrom(folder)
    .map((each) => join(each, 'package.json'))
    .find((path) => existsSync(path));
  return manifest && /"type"\s*:\s*"(module|commonjs)"/.exec(readFileSync(manifest, 'utf8'))?.[1];
}
