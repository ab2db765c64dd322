import type { Run } from '../run.js';
import { visible } from '../text.js';
import { align, matrixOf } from './matrix.js';
import { closingLines, detailsOf, resultsOf, titleOf } from './wording.js';

export function textReport(runs: readonly Run[]): string {
  const failures = resultsOf(runs)
    .filter(({ status }) => status === 'failed')
    .flatMap((result) => [
      `FAIL ${visible(`[${result.adapter}] ${result.suite.file}`)} ${titleOf(result.case)}`,
      ...detailsOf(result).map((line) => `  ${line}`),
      '',
    ]);
  const matrix = runs.length > 1 ? [...align(matrixOf(runs)).map((row) => row.join('  ')), ''] : [];
  return [...failures, ...matrix, ...closingLines(runs), ''].join('\n');
}
