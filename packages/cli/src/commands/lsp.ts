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

async function serve(io: Io, flags: ProjectFlags): Promise<void> {
  const [{ startLanguageServer }, { ruleNames }, { loadProject }] = await Promise.all([
    import('@mf2kit/language-server'),
    import('@mf2kit/check/internal'),
    import('../project.js'),
  ]);
  // Standard output is the protocol's: a plugin's console.log must not land in it.
  globalThis.console = new Console(process.stderr);
  // A project is loaded from its file's folder, but flags are written from the working folder.
  const anchored: ProjectFlags = {
    ...flags,
    config: flags.config && resolve(io.cwd, flags.config),
    plugin: flags.plugin?.map((each) =>
      existsSync(resolve(io.cwd, each)) ? resolve(io.cwd, each) : each,
    ),
  };
  startLanguageServer({
    input: process.stdin,
    output: process.stdout,
    loadProject: (cwd) => loadProject({ ...io, cwd }, anchored, ruleNames),
  });
}
