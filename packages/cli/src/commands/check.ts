import { Option, type Command } from 'commander';
import type { Io } from '../io.js';
import { addProjectOptions, type ProjectFlags } from '../project-options.js';

export interface CheckFlags extends ProjectFlags {
  format: 'text' | 'json' | 'github' | 'sarif';
  strict?: boolean;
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
    .option('--strict', 'exit with 1 for warnings too');
  addProjectOptions(command).action(async (paths: string[], flags: CheckFlags) => {
    const { runCheck } = await import('./check-run.js');
    await runCheck(io, paths, flags);
  });
}
