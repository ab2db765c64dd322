import { Option, type Command } from 'commander';
import type { Io } from '../io.js';
import { addProjectOptions, type ProjectFlags } from '../project-options.js';

export interface CheckFlags extends ProjectFlags {
  format: 'text' | 'json' | 'github' | 'sarif';
  strict?: boolean;
  quiet?: boolean;
  all?: boolean;
  locale?: string[];
}

export function addCheckCommand(program: Command, io: Io): void {
  const command = program
    .command('check')
    .description('find the errors in catalogues, without values')
    .argument('[paths...]', 'folders or files (default: the catalog of mf2.config.json)')
    .addOption(
      new Option('--format <format>', 'how to report')
        .choices(['text', 'json', 'github', 'sarif'])
        .default('text'),
    )
    .option('--strict', 'exit with 1 for warnings too')
    .addOption(new Option('--quiet', 'in the text report, show only errors').conflicts('all'))
    .option('--all', 'in the text report, show every diagnostic on its own')
    .option(
      '--locale <locale>',
      'check only this locale, and show all its warnings; may be repeated',
      (locale: string, earlier: string[] = []) => [...earlier, locale],
    );
  addProjectOptions(command).action(async (paths: string[], flags: CheckFlags) => {
    const { runCheck } = await import('./check/run.js');
    await runCheck(io, paths, flags);
  });
}
