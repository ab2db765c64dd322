import { resolve } from 'node:path';
import type { Diagnostic } from '@mf2kit/check';
import { MessageError } from '@mf2kit/model';
import { readCompilation } from './compilation.js';
import { outputFiles } from './output-folder.js';
import { installedScope, openProject, type ProjectOptions } from './project.js';
import { leftovers, writeOutput } from './write-output.js';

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
  /** The files and folders in the catalogue whose names give no locale. */
  skipped: readonly string[];
}

/**
 * Compiles a catalogue to a folder of ES modules. If it throws, the folder is as it was: a
 * `CompileError` for what the checker finds, and a `MessageError` for an unusable option or file.
 */
export async function compile(options: CompileOptions): Promise<CompileResult> {
  const project = openProject(options);
  const { cwd, sourceLocale } = project;
  const out = resolve(cwd, options.out);
  const compilation = await readCompilation(project);
  try {
    const files = outputFiles(
      compilation,
      out,
      options.importFrom ?? installedScope(out) ?? 'mf2kit',
    );
    writeOutput(out, files, { stale: leftovers(out, files), cwd });
  } catch (cause) {
    if (!(cause as NodeJS.ErrnoException).syscall) throw cause;
    const reason = `Cannot write to ${options.out}: ${(cause as Error).message}`;
    throw new MessageError('bad-config', reason, { cause });
  }
  const { translations, warnings } = compilation;
  const skipped = compilation.skipped.filter((name) => resolve(cwd, name) !== out);
  const { locales } = translations;
  return { locales, messageCount: translations.of(sourceLocale).length, warnings, skipped };
}
