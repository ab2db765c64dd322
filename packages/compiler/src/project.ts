import { createRequire } from 'node:module';
import { join, resolve, sep } from 'node:path';
import { loadConfig, loadPlugins, type Config, type Plugin } from '@mf2kit/project/internal';
import { ruleNames } from '@mf2kit/check/internal';
import { MessageError } from '@mf2kit/model';
import { canonicalLocale } from '@mf2kit/runtime/internal';
import type { Scope } from './generate/imports.js';

/** Each overrides its setting in the configuration file. Paths are relative to `cwd`. */
export interface ProjectOptions {
  /** The catalogue's folder. */
  catalog?: string;
  /** The locale that the others are translated from. By default, `en`. */
  sourceLocale?: string;
  /** Paths or packages that export functions, added to those of the configuration. */
  plugins?: readonly string[];
  /** The configuration file. By default, the nearest `mf2.config.json`. */
  config?: string;
  /** The packages that the modules import. By default, those that are installed. */
  importFrom?: Scope;
  cwd?: string;
}

/** What can be known of a project without running any of its code. */
export interface Project {
  cwd: string;
  config: Config;
  /** Absolute. */
  catalog: string;
  sourceLocale: string;
  loadPlugins(): Promise<Plugin[]>;
}

/** Throws if the configuration or an option is unusable. */
export function openProject(options: ProjectOptions): Project {
  const cwd = resolve(options.cwd ?? '');
  const config = loadConfig({ cwd, path: options.config, ruleNames });
  const catalog = options.catalog === undefined ? config.catalog : resolve(cwd, options.catalog);
  if (!catalog) {
    throw new MessageError('bad-config', 'No catalogue was given', {
      suggestion: 'name its folder, or set "catalog" in mf2.config.json',
    });
  }
  return {
    cwd,
    config,
    catalog,
    sourceLocale: canonicalLocale(options.sourceLocale ?? config.sourceLocale ?? 'en'),
    loadPlugins: async () => [
      ...(await loadPlugins(config.plugins, config.folder)),
      ...(await loadPlugins(options.plugins ?? [], cwd)),
    ],
  };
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

/** Whether a path is a folder or in it. Both are absolute. */
export const isInside = (folder: string, path: string): boolean =>
  join(path, sep).startsWith(join(folder, sep));
