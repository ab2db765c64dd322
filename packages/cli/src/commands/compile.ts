import { resolve } from 'node:path';
import type { CompileOptions, CompileResult } from '@mf2kit/compiler';
import { isMessageError } from '@mf2kit/model';
import { printable } from '@mf2kit/parser/internal';
import { Option, type Command } from 'commander';
import { counted } from '../counted.js';
import { hasColor, type Io } from '../io.js';
import { addProjectOptions, projectOptions, type ProjectFlags } from '../project-options.js';

interface Flags
  extends ProjectFlags, Pick<CompileOptions, 'out' | 'importFrom' | 'optimize' | 'skipBroken'> {
  watch?: boolean;
}

export function addCompileCommand(program: Command, io: Io): void {
  const command = program
    .command('compile')
    .description('compile a catalogue to typed ES modules that need no parser')
    .argument('[dir]', "the catalogue's folder (default: that of the configuration)")
    .requiredOption('--out <dir>', 'the folder to write to; required')
    .option('--optimize', 'settle at build time what does not depend on the values')
    .option('--skip-broken', 'let a translation with an error fall back, and list it')
    .option('--watch', 'compile again whenever the catalogue changes')
    .addOption(
      new Option(
        '--import-from <packages>',
        'the packages that the modules import (default: those installed)',
      ).choices(['mf2kit', '@mf2kit']),
    );
  addProjectOptions(command).action(async (catalog: string | undefined, flags: Flags) => {
    const { watch, out, importFrom, optimize, skipBroken } = flags;
    const options = {
      ...projectOptions(io, flags),
      catalog,
      out,
      importFrom,
      optimize,
      skipBroken,
    };
    if (!watch) return compileOnce(io, options);
    const { watchProject } = await import('@mf2kit/compiler/internal');
    await watchProject(options, async () => {
      await compileOnce(io, options).catch((error: unknown) => {
        if (!isMessageError(error)) throw error;
        io.stderr.write(`error: ${printable(error.message)}\n`);
      });
      io.stderr.write('Watching for changes…\n');
    });
  });
}

async function compileOnce(io: Io, options: CompileOptions): Promise<void> {
  const { compileToFolder, isCompileError, noticesOf, scopeOfOutput } =
    await import('@mf2kit/compiler/internal');
  const out = printable(options.out);
  try {
    const { result, compilation } = await compileToFolder(options);
    for (const notice of noticesOf(compilation)) io.stderr.write(`warning: ${notice}\n`);
    printSummary(io, result, out);
  } catch (error) {
    if (!isCompileError(error)) throw error;
    const report = error.report({ color: hasColor(io, io.stderr) });
    io.stderr.write(`${report}\n\n${error.reason}, so ${out} was left as it was.\n`);
    if (error.suggestion) io.stderr.write(`${error.suggestion}\n`);
    // A fault that belongs to no message is one of a whole file.
    io.exitCode = error.diagnostics.some(({ id }) => id === undefined) ? 2 : 1;
    return;
  }
  if (!options.importFrom && !scopeOfOutput(resolve(io.cwd, options.out))) {
    io.stderr.write(`note: the modules import mf2kit, which is not installed for ${out}.\n`);
  }
}

function printSummary(io: Io, result: CompileResult, out: string): void {
  const { locales, messageCount, warnings } = result;
  if (warnings.length) {
    io.stderr.write(`note: mf2 check has ${counted(warnings.length, 'warning')} to show.\n`);
  }
  io.stdout.write(
    `Compiled ${counted(messageCount, 'message')} in ${counted(locales.length, 'locale')} to ${out}\n`,
  );
}
