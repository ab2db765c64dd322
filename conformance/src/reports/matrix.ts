import type { Counts, Run } from '../run.js';
import { visible } from '../text.js';
import { sizeOf } from './wording.js';

const cell = (counts: Counts | undefined): string =>
  counts
    ? `${counts.passed}/${sizeOf(counts)}${counts.skipped ? ` (${counts.skipped} skipped)` : ''}`
    : '';

/** A heading, a row for each suite and a row of totals: the cases that passed, by adapter. */
export function matrixOf(runs: readonly Run[]): string[][] {
  const suites = new Map(runs.flatMap((run) => run.suites.map(({ file, name }) => [file, name])));
  const names = [...suites.values()];
  return [
    ['Suite', ...runs.map(({ adapter }) => visible(adapter))],
    ...[...suites].map(([file, name]) => [
      visible(names.indexOf(name) === names.lastIndexOf(name) ? name : file),
      ...runs.map((run) => cell(run.suites.find((suite) => suite.file === file))),
    ]),
    ['Total', ...runs.map(cell)],
  ];
}

/** Pads each cell to the width of its column: names to the left, counts to the right. */
export function align(rows: string[][]): string[][] {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  return rows.map((row) =>
    row.map((text, column) => text[column ? 'padStart' : 'padEnd'](widths[column]!)),
  );
}
