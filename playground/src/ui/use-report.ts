import type { Functions } from '@mf2kit/runtime';
import { useMemo } from 'preact/hooks';
import { evaluate, type Report, type Run } from '../logic/evaluate.js';
import type { State } from '../logic/state.js';
import type { Opening } from './use-session.js';

/** The report, and the last run that there was, so that half-typed text does not blank the page. */
export function useReport(
  opening: Opening,
  state: State,
  functions: Functions | undefined,
): { report?: Report; lastRun?: Run } {
  const report = useMemo(() => functions && evaluate(state, functions), [state, functions]);
  const last = useMemo((): { run?: Run } => ({}), [opening]);
  if (report?.run) last.run = report.run;
  return { report, lastRun: last.run };
}
