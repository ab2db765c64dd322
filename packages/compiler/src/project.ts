import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ruleNames } from '@mf2kit/check/internal';
import { openProject, type Project, type SettingOptions } from '@mf2kit/project/internal';
import type { Scope } from './generate/imports.js';

/** Each overrides its setting in the configuration file. Paths are relative to `cwd`. */
export interface ProjectOptions extends SettingOptions {
  /** The catalogue's folder. */
  catalog?: string;
  /** Paths or packages that export functions, added to those of the configuration. */
  plugins?: readonly string[];
  /** The configuration file. By default, the nearest `mf2.config.json`. */
  config?: string;
  /** The packages that the modules import. By default, those that are installed. */
  importFrom?: Scope;
  /** Settles at build time whatever does not depend on a message's values. */
  optimize?: boolean;
  /** A translation with an error falls back and is listed, instead of stopping the build. */
  skipBroken?: boolean;
  cwd?: string;
}

/** Throws if the configuration or an option is unusable, or if neither names a catalogue. */
export function projectOf(options: ProjectOptions): Project {
  const project = openProject({ ...options, ruleNames });
  project.requireCatalog();
  return project;
}

/** The packages that a module in this folder can import, if any. */
export function installedScope(folder: string): Scope | undefined {
  const { resolve: find } = createRequire(join(folder, 'index.js'));
  const isInstalled = (name: string): boolean => {
    try {
      return !!find(`${name}/package.json`);
    } catch {
      return false;
    }
  };
  return isInstalled('mf2kit') ? 'mf2kit' : isInstalled('@mf2kit/runtime') ? '@mf2kit' : undefined;
}

/**
 * The packages that the output folder can import. Node is asked from the folder above, since it
 * would otherwise remember that the output has no `package.json`, and later load it as CommonJS.
 */
export const scopeOfOutput = (out: string): Scope | undefined => installedScope(join(out, '..'));
