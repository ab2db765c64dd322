import { exportTranslations } from '@mf2kit/exchange';
import { printable } from '@mf2kit/model/internal';
import { counted } from '../counted.js';
import type { Io } from '../io.js';
import { progress } from '../progress.js';
import { projectOptions } from '../project-options.js';
import { fileLines, numeral, printDiagnostics } from './export-report.js';
import type { ExportFlags } from './export.js';

export async function runExport(
  io: Io,
  catalog: string | undefined,
  flags: ExportFlags,
): Promise<void> {
  const { format, out, locale: locales, pending } = flags;
  const bar = progress(io, 'Exporting');
  const options = { catalog, format, out, locales, pending, onProgress: bar.update };
  const result = await exportTranslations({ ...projectOptions(io, flags), ...options }).finally(
    bar.clear,
  );
  printDiagnostics(io, result);
  const rows = result.files.map(({ file, messages, pending: open }): [string, string] => [
    file,
    `${counted(messages, 'message')}${open > 0 ? `, ${numeral(open)} to translate` : ''}`,
  ]);
  io.stdout.write(fileLines(rows));
  if (result.record) io.stdout.write(`Updated ${printable(result.record)}; commit it.\n`);
}
