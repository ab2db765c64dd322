import type { Adapter } from './adapter.js';
import { ask, type AskOptions } from './ask.js';
import { ConformanceError } from './errors.js';
import { judge, type Verdict } from './judge.js';
import type { Case, Suite } from './suite.js';
import { own } from './values.js';

/** By adapter, then by the id of a case: why it fails. */
export type KnownFailures = Record<string, Record<string, string>>;

export interface RunOptions extends AskOptions {
  /** Runs only the cases that have one of these tags. */
  tags?: readonly string[];
  /** Leaves out the cases that have one of these tags. */
  excludeTags?: readonly string[];
  knownFailures?: KnownFailures;
}

export interface CaseResult extends Verdict {
  case: Case;
  /** It passed, though it is listed as a known failure. */
  fixed?: true;
  /** The note of its answer. */
  note?: string;
}

export type Counts = Record<Verdict['status'], number>;

export interface SuiteResult extends Counts {
  name: string;
  file: string;
  results: CaseResult[];
}

/** The results of one adapter. */
export interface Run extends Counts {
  adapter: string;
  suites: SuiteResult[];
}

/** Runs each case in turn. Whatever the adapter does with one, the run goes on. */
export async function runSuites(
  suites: readonly Suite[],
  adapter: Adapter,
  options: RunOptions = {},
): Promise<Run> {
  const chosen = filterByTags(suites, options);
  const runCase = caseRunner(chosen, adapter, options);
  const suiteResults: SuiteResult[] = [];
  for (const { name, file, cases } of chosen) {
    const results: CaseResult[] = [];
    const counts = total([]);
    for (const each of cases) {
      const result = await runCase(each);
      results.push(result);
      counts[result.status]++;
    }
    suiteResults.push({ name, file, ...counts, results });
  }
  return { adapter: adapter.name, ...total(suiteResults), suites: suiteResults };
}

export function filterByTags(
  suites: readonly Suite[],
  { tags = [], excludeTags = [] }: RunOptions,
): Suite[] {
  const isChosen = (each: Case): boolean =>
    (!tags.length || tags.some((tag) => each.tags.includes(tag))) &&
    !excludeTags.some((tag) => each.tags.includes(tag));
  const chosen = suites
    .map((suite) => ({ ...suite, cases: suite.cases.filter(isChosen) }))
    .filter(({ cases }) => cases.length);
  if (chosen.length) return chosen;
  const known = new Set(suites.flatMap(({ cases }) => cases.flatMap((each) => each.tags)));
  throw new ConformanceError(
    `No case is left to run; the tags in these suites are: ${[...known].join(', ') || 'none'}.`,
  );
}

export function caseRunner(
  suites: readonly Suite[],
  adapter: Adapter,
  { knownFailures = {}, ...options }: RunOptions,
): (each: Case) => Promise<CaseResult> {
  const hasOnly = suites.some(({ cases }) => cases.some(({ only }) => only));
  const known = own(knownFailures, adapter.name) ?? {};
  return async (each) => {
    // Counted as skipped, so that a forgotten `only` shows.
    if (hasOnly && !each.only) {
      return { case: each, status: 'skipped', reasons: ['another case has "only"'] };
    }
    const answer = await ask(adapter, each, options);
    const result: CaseResult = { case: each, ...judge(each, answer) };
    if (answer.note) result.note = answer.note;
    if (!Object.hasOwn(known, each.id) || result.status === 'skipped') return result;
    return result.status === 'failed' ? { ...result, status: 'known' } : { ...result, fixed: true };
  };
}

export function total(all: readonly Counts[]): Counts {
  const sum = (status: keyof Counts): number => all.reduce((n, counts) => n + counts[status], 0);
  return {
    passed: sum('passed'),
    failed: sum('failed'),
    skipped: sum('skipped'),
    known: sum('known'),
  };
}
