import { resolve } from 'node:path';
import type { Diagnostic } from '@mf2kit/check';
import { MessageError } from '@mf2kit/model';
import { readCompilation, type Compilation } from './compilation.js';
import { outputFiles } from './output-folder.js';
import { projectOf, scopeOfOutput, type ProjectOptions } from './project.js';
import { writeOutput } from './write-output.js';

export interface CompileOptions extends ProjectOptions {
  /** The folder to write the modules and their declarations to. */
  out: string;
}

export interface CompileResult {
  /** The source locale first. */
  locales: readonly string[];
  /** How many messages the source locale has. */
  messageCount: number;
  warnings: readonly Diagnostic[];
  /** The files and folders in the catalogue that are not read. */
  skipped: readonly string[];
  /** With `skipBroken`, the errors of the translations that fall back. */
  broken?: readonly Diagnostic[];
}

/**
 * Compiles a catalogue to a folder of ES modules. If it throws, the folder is as it was: a
 * `CompileError` for what the checker finds, and a `MessageError` for an unusable option or file.
 */
export const compile = async (options: CompileOptions): Promise<CompileResult> =>
  (await compileToFolder(options)).result;

/** The same as `compile`, with what the command needs for its report. */
export async function compileToFolder(
  options: CompileOptions,
): Promise<{ result: CompileResult; compilation: Compilation }> {
  const project = projectOf(options);
  const { cwd, sourceLocale, config } = project;
  const out = resolve(cwd, options.out);
  const compilation = await readCompilation(project);
  try {
    const scope = options.importFrom ?? scopeOfOutput(out) ?? 'mf2kit';
    await writeOutput(out, outputFiles(compilation, out, scope), { cwd, prunes: true });
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall && (error as MessageError).type !== 'bad-catalog-file') throw error;
    const reason = `Cannot write to ${options.out}: ${message}`;
    throw new MessageError('bad-config', reason, { cause: error });
  }
  const { translations, warnings, broken, leftOut } = compilation;
  const result: CompileResult = {
    locales: translations.locales,
    messageCount: translations.of(sourceLocale).length,
    warnings,
    skipped: leftOut.map(({ file }) => file),
  };
  if (config.skipBroken) result.broken = broken;
  return { result, compilation };
}
