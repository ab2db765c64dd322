import { convertCatalog } from '@mf2kit/migrate/node';
import { UsageError, type Io } from '../../io.js';
import { progress } from '../../progress.js';
import { projectOptions } from '../../project-options.js';
import type { ConvertFlags } from './flags.js';
import { printDiagnostics, summaryOf } from './report.js';

export async function runConvert(io: Io, path: string, flags: ConvertFlags): Promise<void> {
  if (!flags.out && !flags.inPlace)
    throw new UsageError('Name where to write with --out, or overwrite the input with --in-place.');
  const bar = progress(io, 'Converting');
  const result = await convertCatalog(path, {
    ...flags,
    ...projectOptions(io, flags),
    contexts: flags.context,
    onProgress: bar.update,
  }).finally(bar.clear);
  printDiagnostics(io, result, !!flags.all);
  if (result.unreadable.length)
    throw new UsageError(
      `Nothing was written, because ${result.unreadable.join(', ')} cannot be read.`,
    );
  io.stdout.write(summaryOf(result, flags.out ?? path));
  io.exitCode = result.diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
}
