import { createRequire } from 'node:module';
import { isMessageError } from '@mf2kit/model';
import { printable } from '@mf2kit/model/internal';
import { Command, CommanderError } from 'commander';
import { addCheckCommand } from './commands/check.js';
import { addCompileCommand } from './commands/compile.js';
import { addConvertCommand } from './commands/convert.js';
import { addExportCommand } from './commands/export.js';
import { addExtractCommand } from './commands/extract.js';
import { addFmtCommand } from './commands/fmt.js';
import { addFormatCommand } from './commands/format.js';
import { addImportCommand } from './commands/import.js';
import { addInitCommand } from './commands/init.js';
import { addLspCommand } from './commands/lsp.js';
import { addPseudoCommand } from './commands/pseudo.js';
import { addStatusCommand } from './commands/status.js';
import { UsageError, type Io } from './io.js';

// Each command imports its package only when it runs, so that the others start fast.
const commands = [
  addInitCommand,
  addFormatCommand,
  addCheckCommand,
  addCompileCommand,
  addConvertCommand,
  addExtractCommand,
  addFmtCommand,
  addPseudoCommand,
  addStatusCommand,
  addExportCommand,
  addImportCommand,
  addLspCommand,
];

export async function run(args: string[], io: Io): Promise<void> {
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
  const program = new Command('mf2')
    .description('Unicode MessageFormat 2 on the command line')
    .version(version)
    .showHelpAfterError('Add --help for the arguments.')
    .addHelpText(
      'after',
      '\nExit codes: 0 fine, 1 the messages have errors, 2 the call or a file is unusable.',
    )
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
    })
    .exitOverride();
  for (const add of commands) add(program, io);

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      io.exitCode = error.exitCode && 2;
    } else if (error instanceof UsageError || isMessageError(error)) {
      io.stderr.write(`error: ${printable(error.message)}\n`);
      io.exitCode = 2;
    } else {
      throw error;
    }
  }
}
