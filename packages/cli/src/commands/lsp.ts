import { Console } from 'node:console';
import { resolve } from 'node:path';
import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import type { Io } from '../io.js';
import { addProjectOptions, type ProjectFlags } from '../project-options.js';

export function addLspCommand(program: Command, io: Io): void {
  const command = program
    .command('lsp')
    .description('serve editors over standard input and output, with the Language Server Protocol')
    // Clients add these by themselves.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <id>').hideHelp());
  addProjectOptions(command).action((flags: ProjectFlags) => serve(io, flags));
}

async function serve(io: Io, { config, sourceLocale, plugin }: ProjectFlags): Promise<void> {
  const { startLanguageServer } = await import('@mf2kit/language-server');
  // Standard output carries the protocol, so a plugin's console.log must go elsewhere.
  globalThis.console = new Console(process.stderr);
  startLanguageServer({
    input: process.stdin,
    output: process.stdout,
    config: config && resolve(io.cwd, config),
    sourceLocale,
    // A plugin that is not a file in the working folder is a package.
    plugins: plugin?.map((each) =>
      existsSync(resolve(io.cwd, each)) ? resolve(io.cwd, each) : each,
    ),
  });
}
