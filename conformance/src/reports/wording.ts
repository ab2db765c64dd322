import { total, type CaseResult, type Counts, type Run, type SuiteResult } from '../run.js';
import type { Case } from '../suite.js';
import { shorten, show, visible } from '../text.js';

export const titleOf = ({ index, description, src }: Case): string =>
  `tests[${index}] ${visible(shorten(description ?? src, 100))}`;

/** All that is needed to see why a case failed, and to try it again. */
export function detailsOf({ case: each, reasons }: CaseResult): string[] {
  const values = each.params.map(({ name, value }) => `, ${visible(name)}=${show(value)}`);
  return [
    `${show(each.src)} in ${visible(each.locale)}${values.join('')}`,
    ...reasons.map(visible),
  ];
}

export const summaryOf = ({ passed, failed, skipped }: Counts): string =>
  `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;

export const sizeOf = ({ passed, failed, skipped, known }: Counts): number =>
  passed + failed + skipped + known;

export interface Located extends CaseResult {
  adapter: string;
  suite: SuiteResult;
}

export const resultsOf = (runs: readonly Run[]): Located[] =>
  runs.flatMap(({ adapter, suites }) =>
    suites.flatMap((suite) => suite.results.map((result) => ({ ...result, adapter, suite }))),
  );

/** How many cases have each note, such as "400 packed, 3 refused by the compiler". */
export function notesOf({ suites }: Run): string {
  const counts = new Map<string, number>();
  for (const { note } of suites.flatMap(({ results }) => results))
    if (note) counts.set(note, (counts.get(note) ?? 0) + 1);
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([note, count]) => `${count} ${note}`)
    .join(', ');
}

/** The lines that end a report: notes, what was skipped and why, known failures, then the totals. */
export function closingLines(runs: readonly Run[]): string[] {
  const results = resultsOf(runs);
  const skips = new Map<string, number>();
  for (const { status, adapter, reasons } of results) {
    if (status !== 'skipped') continue;
    const reason = visible(`[${adapter}]: ${reasons.join('; ')}`);
    skips.set(reason, (skips.get(reason) ?? 0) + 1);
  }
  const counts = total(runs);
  return [
    ...runs.filter(notesOf).map((run) => visible(`Cases [${run.adapter}]: ${notesOf(run)}`)),
    ...[...skips].map(([reason, count]) => `Skipped ${count} ${reason}`),
    ...results
      .filter(({ fixed }) => fixed)
      .map((each) => visible(`No longer a known failure [${each.adapter}]: ${each.case.id}`)),
    ...(counts.known ? [`Known failures, not counted below: ${counts.known}`] : []),
    summaryOf(counts),
  ];
}
