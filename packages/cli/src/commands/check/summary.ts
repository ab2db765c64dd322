import type { CatalogReport, Diagnostic } from '@mf2kit/check';
import { counted } from '../../counted.js';

const COLUMN_GAP = ' '.repeat(4);

/** A coverage table with more rows than this is set in columns, where there is room. */
const MAX_ROWS = 10;

const widthOf = (cells: readonly string[]): number =>
  cells.reduce((most, { length }) => Math.max(most, length), 0);

/** How many diagnostics each rule gave: warnings before errors, and the most frequent first. */
export function ruleCountsOf(diagnostics: readonly Diagnostic[]): string {
  const counts = new Map<string, number>();
  for (const { severity, rule } of diagnostics) {
    const label = `${severity.padEnd('warning'.length)}  ${rule}`;
    counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  const isError = (label: string): number => Number(label.startsWith('error'));
  const rows = [...counts]
    .sort(([a, first], [b, second]) => isError(a) - isError(b) || second - first)
    .map(([label, count]) => ({ label, count: count.toLocaleString('en') }));
  const width = widthOf(rows.map(({ count }) => count));
  return rows.map(({ label, count }) => `${count.padStart(width)}  ${label}\n`).join('');
}

/**
 * The number of errors and warnings, then the coverage of each locale.
 * @param columns The width of the terminal, if there is one.
 */
export function summaryOf({ diagnostics, coverage }: CatalogReport, columns = 0): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const cells = coverage.map(({ locale, translated, total }) => ({
    locale,
    fraction: `${translated}/${total}`,
    // Rounded down, so that 100% means all.
    percent: `${total ? Math.floor((translated * 100) / total) : 100}%`.padStart(4),
    missing: translated < total ? `${total - translated} missing` : '',
  }));
  const [left, middle, right] = (['locale', 'fraction', 'missing'] as const).map((field) =>
    widthOf(cells.map((row) => row[field])),
  );
  const rows = cells.map(({ locale, fraction, percent, missing }) =>
    [locale.padEnd(left!), fraction.padStart(middle!), percent, missing.padStart(right!)].join(
      '  ',
    ),
  );
  const table = inColumns(rows, columns).map((line) => `${line.trimEnd()}\n`);
  return `${counted(errors, 'error')}, ${counted(diagnostics.length - errors, 'warning')}\n${table.join('')}`;
}

/** Keeps a long table from pushing the errors off the screen. The rows must be equally long. */
function inColumns(rows: string[], columns: number): string[] {
  const fitting = Math.floor((columns + COLUMN_GAP.length) / (widthOf(rows) + COLUMN_GAP.length));
  if (rows.length <= MAX_ROWS || fitting < 2) return rows;
  const height = Math.ceil(rows.length / fitting);
  return Array.from({ length: height }, (_, line) =>
    rows.filter((_row, index) => index % height === line).join(COLUMN_GAP),
  );
}
