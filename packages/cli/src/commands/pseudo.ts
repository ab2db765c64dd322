import type { Command } from 'commander';
import type { Io } from '../io.js';
import { addProjectOptions } from '../project-options.js';
import type { PseudoFlags } from './pseudo/run.js';

export function addPseudoCommand(program: Command, io: Io): void {
  const command = program
    .command('pseudo')
    .description('write pseudo-locales, which show what is not ready for translation')
    .argument('[dir]', "the catalogue's folder (default: that of the configuration)")
    .option(
      '--locale <locale>',
      'en-XA (accented and longer) or en-XB (right to left); may be repeated (default: both)',
      (locale: string, earlier: string[] = []) => [...earlier, locale],
    );
  addProjectOptions(command).action(async (folder: string | undefined, flags: PseudoFlags) => {
    const { runPseudo } = await import('./pseudo/run.js');
    await runPseudo(io, folder, flags);
  });
}
