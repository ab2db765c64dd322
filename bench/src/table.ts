import type { Figures } from './speed.js';

export const rounded = (value: number): string =>
  value.toLocaleString('en', { maximumFractionDigits: value < 2 ? 2 : value < 10 ? 1 : 0 });

/** @param labels How many columns hold text. The rest hold figures, and are aligned to the right. */
export function markdownTable(rows: string[][], labels = 1): string {
  const widths = rows[0]!.map((_, column) =>
    Math.max(4, ...rows.map((row) => row[column]!.length)),
  );
  const pad = (cell: string, column: number): string =>
    column >= labels ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!);
  const rule = widths.map(
    (width, column) => '-'.repeat(width - 1) + (column >= labels ? ':' : '-'),
  );
  return [rows[0]!, rule, ...rows.slice(1)]
    .map((row) => `| ${row.map(pad).join(' | ')} |\n`)
    .join('');
}

/** Each peer's figure comes with its ratio to the first in its row. */
export function tableOf(title: string, names: string[], rows: Map<string, Figures>): string {
  const cell = (figures: Figures, name: string): string => {
    const figure = figures[name];
    if (figure === undefined) return '–';
    const first = names.find((each) => each in figures)!;
    return name === first
      ? rounded(figure)
      : `${rounded(figure)} (${rounded(figure / figures[first]!)}×)`;
  };
  return markdownTable([
    [title, ...names],
    ...[...rows].map(([row, figures]) => [row, ...names.map((name) => cell(figures, name))]),
  ]);
}
