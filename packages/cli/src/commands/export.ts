import { Option, type Command } from 'commander';
import type { Io } from '../io.js';
import { addProjectOptions, type ProjectFlags } from '../project-options.js';

export interface ExportFlags extends ProjectFlags {
  format: 'icu' | 'xliff12' | 'xliff20' | 'po';
  out: string;
  locale?: string[];
  pending?: boolean;
}

/** A flag that may be repeated, or hold a list: `--locale pl,de`. */
export const collectLocales = (given: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...given.split(','),
];

export function addExportCommand(program: Command, io: Io): void {
  const command = program
    .command('export')
    .description('write files for translators, one for each locale')
    .argument('[catalog]', "the catalogue's folder (default: the catalog of mf2.config.json)")
    .addOption(
      new Option('--format <format>', 'what the platform or the translator takes; required')
        .choices(['icu', 'xliff12', 'xliff20', 'po'])
        .makeOptionMandatory(),
    )
    .requiredOption('--out <folder>', 'where to write the files; required')
    .option(
      '--locale <locale>',
      'only this locale, which may be new; may be repeated',
      collectLocales,
    )
    .option('--pending', 'send only what is missing, stale or broken');
  addProjectOptions(command).action(async (catalog: string | undefined, flags: ExportFlags) => {
    const { runExport } = await import('./export-run.js');
    await runExport(io, catalog, flags);
  });
}
