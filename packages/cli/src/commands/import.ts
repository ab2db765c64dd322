import type { Command } from 'commander';
import type { Io } from '../io.js';
import { addProjectOptions, type ProjectFlags } from '../project-options.js';

export interface ImportFlags extends ProjectFlags {
  catalog?: string;
  locale?: string;
  dryRun?: boolean;
  unreviewed?: boolean;
  overwrite?: boolean;
}

export function addImportCommand(program: Command, io: Io): void {
  const command = program
    .command('import')
    .description('put the translations that came back into the catalogue')
    .argument('<paths...>', 'XLIFF, PO or ICU JSON files, or folders of them')
    .option('--dry-run', 'show what would change, and write nothing')
    .option('--unreviewed', 'also take what is fuzzy or unreviewed; it then counts as stale')
    .option('--overwrite', 'also replace translations that changed here since the export')
    .option('--locale <locale>', 'the locale of the files, whatever they say')
    .option('--catalog <folder>', "the catalogue's folder (default: that of mf2.config.json)");
  addProjectOptions(command).action(async (paths: string[], flags: ImportFlags) => {
    const { runImport } = await import('./import-run.js');
    await runImport(io, paths, flags);
  });
}
