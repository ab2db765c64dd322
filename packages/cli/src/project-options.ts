// Apart from project.ts, so that `mf2 --help` loads no file reader and no function.
import type { Command } from 'commander';

export interface ProjectFlags {
  config?: string;
  sourceLocale?: string;
  plugin?: string[];
}

/** Adds the flags that `loadProject` reads. */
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
