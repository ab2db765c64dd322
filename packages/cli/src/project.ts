import { resolve } from 'node:path';
import {
  loadConfig,
  loadPlugins,
  withPlugins,
  type Config,
  type Plugin,
} from '@mf2kit/project/internal';
import { builtInFunctions } from '@mf2kit/project/built-in-functions';
import type { Functions } from '@mf2kit/runtime';
import { canonicalLocale } from '@mf2kit/runtime/internal';
import type { Io } from './io.js';
import type { ProjectFlags } from './project-options.js';

/** What every command works with: the configuration, overridden by the flags. */
export interface Project {
  config: Config;
  /** The catalogue's folder, absolute, if a flag or the configuration names one. */
  catalog: string | undefined;
  sourceLocale: string;
  rules: Config['rules'];
  plugins: Plugin[];
  /** The built-in functions, then those of the plugins. */
  functions: Functions;
}

/** Throws if the configuration, a plugin or the source locale is unusable. */
export async function loadProject(
  io: Io,
  flags: ProjectFlags & { catalog?: string },
  ruleNames?: readonly string[],
): Promise<Project> {
  const config = loadConfig({ cwd: io.cwd, path: flags.config, ruleNames });
  const sourceLocale = canonicalLocale(flags.sourceLocale ?? config.sourceLocale ?? 'en');
  const plugins = [
    ...(await loadPlugins(config.plugins, config.folder)),
    ...(await loadPlugins(flags.plugin ?? [], io.cwd)),
  ];
  const functions = withPlugins(builtInFunctions, plugins);
  const catalog = flags.catalog === undefined ? config.catalog : resolve(io.cwd, flags.catalog);
  return { config, catalog, sourceLocale, rules: config.rules, plugins, functions };
}
