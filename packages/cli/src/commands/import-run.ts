import { importTranslations, type ImportResult } from '@mf2kit/exchange';
import { printable } from '@mf2kit/model/internal';
import { counted } from '../counted.js';
import type { Io } from '../io.js';
import { progress } from '../progress.js';
import { projectOptions } from '../project-options.js';
import { fileLines, numeral, printDiagnostics } from './export-report.js';
import type { ImportFlags } from './import.js';

const MAX_NAMED_FILES = 3;

export async function runImport(io: Io, paths: string[], flags: ImportFlags): Promise<void> {
  const { catalog, locale, dryRun, unreviewed, overwrite } = flags;
  const bar = progress(io, 'Importing');
  const options = { paths, catalog, locale, dryRun, unreviewed, overwrite, onProgress: bar.update };
  const result = await importTranslations({ ...projectOptions(io, flags), ...options }).finally(
    bar.clear,
  );
  printDiagnostics(io, result);
  if (dryRun) for (const change of result.changes) io.stdout.write(changeLines(change));
  io.stdout.write(
    fileLines(result.files.map((each) => [each.file, `${each.locale}: ${countsOf(each)}`])),
  );
  const { written } = result;
  const names =
    written.length > MAX_NAMED_FILES
      ? counted(written.length, 'file')
      : printable(written.join(', '));
  const verb = dryRun ? 'Would write' : 'Wrote';
  io.stdout.write(written.length > 0 ? `${verb} ${names}.\n` : 'Nothing has changed.\n');
}

function changeLines({ locale, id, before, after }: ImportResult['changes'][number]): string {
  const marked = (sign: string, text: string | undefined): string[] =>
    text?.split('\n').map((line) => `  ${sign} ${line}`) ?? [];
  const lines = [`${locale} ${id}`, ...marked('-', before), ...marked('+', after)];
  return `${lines.map(printable).join('\n')}\n`;
}

function countsOf(file: ImportResult['files'][number]): string {
  const { added, changed, accepted, unchanged, untranslated, leftOut } = file;
  const parts = Object.entries({
    added,
    changed,
    accepted,
    unchanged,
    untranslated,
    'left out': leftOut,
  })
    .filter(([, count]) => count > 0)
    .map(([what, count]) => `${numeral(count)} ${what}`);
  return parts.join(', ') || 'no messages';
}
