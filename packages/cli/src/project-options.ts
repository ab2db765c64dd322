import type { ProjectOptions } from '@mf2kit/project/internal';
import type { Command } from 'commander';
import type { Io } from './io.js';

export interface ProjectFlags {
  config?: string;
  sourceLocale?: string;
  plugin?: string[];
}

/** Adds the flags that `projectOptions` reads. */
export const addProjectOptions = (command: Command): Command =>
  command
    .option(
      '--source-locale <locale>',
      'the locale that the others are translated from (default: en)',
    )
    .option(
      '--plugin <module>',
      'a path or package that exports functions; may be repeated',
      (plugin: string, earlier: string[] = []) => [...earlier, plugin],
    )
    .option('--config <file>', 'the configuration (default: the nearest mf2.config.json)');

/** The options of `openProject` that the flags stand for. */
export const projectOptions = (
  { cwd }: Io,
  { config, sourceLocale, plugin }: ProjectFlags,
): Pick<ProjectOptions, 'cwd' | 'sourceLocale' | 'plugins'> & { config?: string } => ({
  cwd,
  config,
  sourceLocale,
  plugins: plugin,
});
