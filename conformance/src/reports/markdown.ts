import type { Run } from '../run.js';
import { visible } from '../text.js';
import { align, matrixOf } from './matrix.js';
import { closingLines, detailsOf, resultsOf, titleOf } from './wording.js';

const escape = (text: string): string => text.replace(/[\\`*_[\]<>|&~#$]/g, '\\$&');

export function markdownReport(runs: readonly Run[]): string {
  const [heading = [], ...rows] = align(matrixOf(runs).map((row) => row.map(escape)));
  const rule = heading.map(({ length }, column) => (column ? ':' : '-').padStart(length, '-'));
  const table = [heading, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
  const failures = resultsOf(runs)
    .filter(({ status }) => status === 'failed')
    .flatMap((result) => [
      `### ${escape(`${visible(`${result.adapter}: ${result.suite.file}`)} ${titleOf(result.case)}`)}`,
      detailsOf(result)
        .map((line) => `    ${line}`)
        .join('\n'),
    ]);
  return `${[table, ...failures, ...closingLines(runs).map(escape)].join('\n\n')}\n`;
}
