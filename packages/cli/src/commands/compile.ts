import { resolve } from 'node:path';
import type { CompileOptions } from '@mf2kit/compiler';
import { isMessageError } from '@mf2kit/model';
import { printable } from '@mf2kit/parser/internal';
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
  const compiler = await import('@mf2kit/compiler/internal');
  const out = printable(options.out);
  const bar = progress(io, 'Compiling locale');
  let compilation;
  try {
    compilation = await compiler.compileFolder(options, bar.update).finally(bar.clear);
  } catch (error) {
    if (!compiler.isCompileError(error)) throw error;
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

  const { translations, warnings } = compilation;
  const note = (text: string): unknown => io.stderr.write(`note: ${text}\n`);
  for (const notice of compiler.noticesOf(compilation)) io.stderr.write(`warning: ${notice}\n`);
  const unpacked = compiler.unpackedNotice(compilation);
  if (unpacked) note(unpacked);
  const unshown = warnings.filter(({ rule }) => rule !== 'unread-file').length;
  if (unshown) note(`mf2 check has ${counted(unshown, 'warning')} to show.`);
  const messages = counted(translations.of(translations.sourceLocale).length, 'message');
  io.stdout.write(
    `Compiled ${messages} in ${counted(translations.locales.length, 'locale')} to ${out}\n`,
  );
  const folder = resolve(io.cwd, options.out);
  // The output has a package.json of its own, unless that would change what the user's files are.
  if (compiler.packageType(folder) === 'commonjs') {
    note(
      `Node will load the modules as CommonJS, and fail; give them a folder with no other files.`,
    );
  }
  if (!options.importFrom && !compiler.scopeOfOutput(folder)) {
    note(`the modules import mf2kit, which is not installed for ${out}.`);
  }
}
