import type { CompileError, CompileNotice, CompileOptions } from '@mf2kit/compiler';
import { isMessageError } from '@mf2kit/model';
import { printable } from '@mf2kit/model/internal';
import { Option, type Command } from 'commander';
import { counted } from '../counted.js';
import { hasColor, type Io } from '../io.js';
import { progress } from '../progress.js';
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
    const { watchProject } = await import('@mf2kit/compiler');
    await watchProject(options, async () => {
      await compileOnce(io, options).catch((error: unknown) => {
        if (!isMessageError(error)) throw error;
        io.stderr.write(`error: ${printable(error.message)}\n`);
      });
      io.stderr.write('Watching for changes…\n');
    });
  });
}

const isCompileError = (error: unknown): error is CompileError =>
  Array.isArray((error as CompileError | undefined)?.diagnostics);

async function compileOnce(io: Io, options: CompileOptions): Promise<void> {
  const { compile } = await import('@mf2kit/compiler');
  const out = printable(options.out);
  const bar = progress(io, 'Compiling locale');
  const notices: CompileNotice[] = [];
  const onNotice = (notice: CompileNotice): unknown => notices.push(notice);
  let result;
  try {
    result = await compile({ ...options, onProgress: bar.update, onNotice }).finally(bar.clear);
  } catch (error) {
    if (!isCompileError(error)) throw error;
    const report = error.report({ color: hasColor(io, io.stderr) });
    io.stderr.write(`${report}\n\n${error.reason}, so ${out} was left as it was.\n`);
    if (error.suggestion) io.stderr.write(`${error.suggestion}\n`);
    // A fault that belongs to no message may have hidden a whole file.
    const isUnusable = error.diagnostics.some(
      ({ id, rule }) => id === undefined && (rule === 'bad-catalog-file' || rule === 'limit'),
    );
    io.exitCode = isUnusable ? 2 : 1;
    return;
  }

  const { locales, messageCount, warnings } = result;
  function print(wanted: CompileNotice['type'], label: string): void {
    for (const { type, message } of notices)
      if (type === wanted) io.stderr.write(`${label}: ${message}\n`);
  }
  print('left-out', 'warning');
  print('unpacked', 'note');
  const unshown = warnings.filter(({ rule }) => rule !== 'unread-file').length;
  if (unshown) io.stderr.write(`note: mf2 check has ${counted(unshown, 'warning')} to show.\n`);
  io.stdout.write(
    `Compiled ${counted(messageCount, 'message')} in ${counted(locales.length, 'locale')} to ${out}\n`,
  );
  print('output', 'note');
}
