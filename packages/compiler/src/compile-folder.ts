import { resolve } from 'node:path';
import { MessageError } from '@mf2kit/model';
import { readCompilation, type Compilation } from './compilation.js';
import type { CompileOptions } from './options.js';
import { outputFiles } from './output-folder.js';
import { projectOf, scopeOfOutput } from './project.js';
import { writeOutput } from './write-output.js';

/** Checks a catalogue, and writes its modules to the output folder. */
export async function compileFolder(options: CompileOptions): Promise<Compilation> {
  const project = projectOf(options);
  const { cwd } = project;
  const out = resolve(cwd, options.out);
  const compilation = await readCompilation(project, options.onProgress);
  try {
    const scope = options.importFrom ?? scopeOfOutput(out) ?? 'mf2kit';
    await writeOutput(out, outputFiles(compilation, out, scope), { cwd, prunes: true });
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall && (error as MessageError).type !== 'bad-catalog-file') throw error;
    const reason = `Cannot write to ${options.out}: ${message}`;
    throw new MessageError('bad-config', reason, { cause: error });
  }
  return compilation;
}
