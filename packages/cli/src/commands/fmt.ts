import type { Command } from 'commander';
import type { Io } from '../io.js';
import { addProjectOptions } from '../project-options.js';
import type { FmtFlags } from './fmt/run.js';

export function addFmtCommand(program: Command, io: Io): void {
  const command = program
    .command('fmt')
    .description('lay out the messages of a catalogue in one way')
    .argument('[paths...]', 'folders or files (default: the catalogue of the configuration)')
    .option('--check', 'write nothing, and exit with 1 if a file would change');
  addProjectOptions(command).action(async (paths: string[], flags: FmtFlags) => {
    const { runFmt } = await import('./fmt/run.js');
    await runFmt(io, paths, flags);
  });
}
