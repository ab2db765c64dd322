import type { CatalogReport, Diagnostic } from '@mf2kit/check';
import { headlineOf } from '@mf2kit/check/internal';
import { printable } from '@mf2kit/parser/internal';

export function tally(diagnostics: readonly Diagnostic[]): { errors: number; warnings: number } {
  const errors = diagnostics.reduce((sum, { severity }) => sum + Number(severity === 'error'), 0);
  return { errors, warnings: diagnostics.length - errors };
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The count of faults, then a line for each locale. */
export function summaryOf({ diagnostics, coverage }: CatalogReport): string {
  const { errors, warnings } = tally(diagnostics);
  const rows = coverage.map(({ locale, translated, total }) => ({
    locale,
    fraction: `${translated}/${total}`,
    // Rounded down, so that 100% means all.
    percent: `${total ? Math.floor((translated * 100) / total) : 100}%`,
  }));
  const widthOf = (field: 'locale' | 'fraction'): number =>
    Math.max(...rows.map((row) => row[field].length));
  const [left, middle] = [widthOf('locale'), widthOf('fraction')];
  const lines = rows.map(
    ({ locale, fraction, percent }) =>
      `${locale.padEnd(left)}  ${fraction.padStart(middle)}  ${percent.padStart(4)}\n`,
  );
  return `${counted(errors, 'error')}, ${counted(warnings, 'warning')}\n${lines.join('')}`;
}

/** The headline and the suggestion, for formats that have one field for both. */
export function sentenceOf(diagnostic: Diagnostic): string {
  const { suggestion } = diagnostic;
  return `${headlineOf(diagnostic)}${suggestion ? ` (${suggestion})` : ''}`;
}

/** A workflow command of GitHub Actions. */
export function githubAnnotation(diagnostic: Diagnostic): string {
  const { severity, file, line, column, rule } = diagnostic;
  const path = file!.replaceAll('\\', '/').replace(/[%:,\p{Cc}]/gu, encodeURIComponent);
  const text = printable(sentenceOf(diagnostic)).replaceAll('%', '%25');
  return `::${severity} file=${path},line=${line},col=${column},title=${rule}::${text}\n`;
}

/** The items of a JSON array, one a line, in pieces of a modest size. */
export function* jsonItems<T>(
  items: readonly T[],
  convert: (item: T) => unknown,
): Generator<string> {
  for (let from = 0; from < items.length; from += 1000) {
    const lines = items
      .slice(from, from + 1000)
      .map((item) => printable(JSON.stringify(convert(item))));
    yield `${from ? ',' : ''}\n${lines.join(',\n')}`;
  }
}

export function* jsonReport({ diagnostics, coverage }: CatalogReport): Generator<string> {
  yield '{"diagnostics":[';
  yield* jsonItems(diagnostics, (diagnostic) => ({
    ...diagnostic,
    message: headlineOf(diagnostic),
  }));
  yield '\n],"coverage":[';
  yield* jsonItems(coverage, (each) => each);
  yield '\n]}\n';
}
