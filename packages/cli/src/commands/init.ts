import type { Command } from 'commander';
import type { Io } from '../io.js';
import type { InitFlags } from './init/run.js';

export function addInitCommand(program: Command, io: Io): void {
  program
    .command('init')
    .description('set up the app in this folder, and say what to do next; it overwrites nothing')
    .option('-y, --yes', 'take the defaults and ask nothing')
    .option(
      '--source-locale <locale>',
      'the locale that the others are translated from (default: en, if the catalogue has it)',
    )
    .option('--config <file>', 'the configuration to write (default: mf2.config.json)')
    .action(async (flags: InitFlags) => {
      const { runInit } = await import('./init/run.js');
      await runInit(io, flags);
    });
}
