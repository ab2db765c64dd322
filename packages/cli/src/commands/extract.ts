import type { Command } from 'commander';
import type { Io } from '../io.js';
import type { ExtractFlags } from './extract/run.js';

export function addExtractCommand(program: Command, io: Io): void {
  program
    .command('extract')
    .description("add the new ids of the app's code to the source locale")
    .option('--prune', 'also remove the messages that nothing uses, from every locale')
    .option('--check', 'write nothing, and exit with 1 if a file would change')
    .option('--source-locale <locale>', 'the locale that gets the new messages (default: en)')
    .option('--config <file>', 'the configuration (default: the nearest mf2.config.json)')
    .action(async (flags: ExtractFlags) => {
      const { runExtract } = await import('./extract/run.js');
      await runExtract(io, flags);
    });
}
