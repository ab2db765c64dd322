import { Option, type Command } from 'commander';
import type { Io } from '../io.js';
import { addProjectOptions, type ProjectFlags } from '../project-options.js';
import { collectLocales } from './export.js';

export interface StatusFlags extends ProjectFlags {
  format: 'text' | 'json';
  locale?: string[];
  accept?: true | string[];
}

export function addStatusCommand(program: Command, io: Io): void {
  const command = program
    .command('status')
    .description('show what is translated, missing, stale and broken')
    .argument('[catalog]', "the catalogue's folder (default: the catalog of mf2.config.json)")
    .addOption(
      new Option('--format <format>', 'how to report').choices(['text', 'json']).default('text'),
    )
    .option(
      '--locale <locale>',
      'only this locale, with all of its ids; may be repeated',
      collectLocales,
    )
    .option('--accept [ids...]', 'take stale translations as up to date: these, or all');
  addProjectOptions(command).action(async (catalog: string | undefined, flags: StatusFlags) => {
    const { runStatus } = await import('./status-run.js');
    await runStatus(io, catalog, flags);
  });
}
