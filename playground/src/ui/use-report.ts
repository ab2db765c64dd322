import { MessageError } from '@mf2kit/model';
import type { Functions } from '@mf2kit/runtime';
import { useMemo } from 'preact/hooks';
import type { Usage } from '../functions/packages.js';
import { codeOf, type Code } from '../logic/code.js';
import { evaluate, type Report, type Run } from '../logic/evaluate.js';
import { fromError } from '../logic/problems.js';
import type { State } from '../logic/state.js';
import type { Opening } from './use-session.js';

/** Whatever happens, the user's text stays on the page. */
function reportOn(state: State, functions: Functions): Report {
  try {
    return evaluate(state, functions);
  } catch (cause) {
    console.error(cause);
    const error = new MessageError('error', `The playground failed on this message: ${cause}`);
    return { source: state.source, problems: [fromError(error)] };
  }
}

/** The report, and the last run that there was, so that half-typed text does not blank the page. */
export function useReport(
  opening: Opening,
  state: State,
  functions: Functions | undefined,
  usage: Usage | undefined,
): { report?: Report; lastRun?: Run; lastCode?: Code; isStale: boolean } {
  const fresh = useMemo(() => functions && reportOn(state, functions), [state, functions]);
  const code = useMemo(() => fresh?.run && codeOf(state, fresh.run, usage), [fresh]);
  const last = useMemo((): { report?: Report; run?: Run; code?: Code } => ({}), [opening]);
  if (fresh) last.report = fresh;
  if (fresh?.run) Object.assign(last, { run: fresh.run, code });
  // While other functions load, the last report still fits the text.
  const report = last.report?.source === state.source ? last.report : undefined;
  return { report, lastRun: last.run, lastCode: last.code, isStale: !fresh?.run };
}
