import type { CatalogReport, Diagnostic } from '@mf2kit/check';
import { printable } from '@mf2kit/model/internal';
import type { Io } from '../../io.js';
import { repositoryPaths, sentenceOf } from './annotations.js';
import { batchesOf } from './json.js';
import { summaryOf } from './summary.js';

/** A workflow command of GitHub Actions for each diagnostic, then the summary. */
export function* githubReport(report: CatalogReport, io: Io): Generator<string> {
  const pathOf = repositoryPaths(io);
  function annotationOf(diagnostic: Diagnostic): string {
    const { severity, file, line, column, rule } = diagnostic;
    const path = pathOf(file!).replace(/[%:,\p{Cc}]/gu, encodeURIComponent);
    const text = printable(sentenceOf(diagnostic)).replaceAll('%', '%25');
    return `::${severity} file=${path},line=${line},col=${column},title=${rule}::${text}\n`;
  }
  for (const batch of batchesOf(report.diagnostics)) yield batch.map(annotationOf).join('');
  yield summaryOf(report);
}
