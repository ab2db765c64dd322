import type { Expression, MessageError } from '@mf2kit/model';
import type { Analysis } from '../analysis/analyze.js';
import type { Step } from '../analysis/flow.js';
import { OPERAND } from '../analysis/run.js';
import { asSentence } from '../catalog/file-diagnostics.js';
import type { RuleDiagnostic } from './rule.js';

/** The runtime's errors from resolving a step or, for a placeholder, from formatting it. */
export function runErrorsOf({ trials }: Analysis, step: Step): readonly MessageError[] {
  const own = step.signature && trials.get(step)!.errors;
  if (own?.length || step.declaration) return own ?? [];
  const { madeBy } = step.result;
  return (madeBy && trials.get(madeBy)?.errorsOf('format')) ?? [];
}

/** Uses the runtime's wording, with the operand named as the message names it. */
export function toDiagnostic({ spans }: Analysis, step: Step, error: MessageError): RuleDiagnostic {
  const { arg } = step.node as Expression;
  const subject = arg?.type === 'variable' ? `$${arg.name}` : `:${step.name}`;
  const reason = error.reason.replace(RUN_VARIABLES, () => subject);
  const message = asSentence(reason);
  return { ...spans.of(step.node), message, suggestion: error.suggestion, step };
}

const RUN_VARIABLES = /* @__PURE__ */ new RegExp(`\\$(${OPERAND.name}|step0)\\b`, 'g');

/** Checks by reporting the runtime's errors of one kind. */
export const reportRunErrors =
  (isWanted: (error: MessageError) => boolean) =>
  (message: Analysis, report: (diagnostic: RuleDiagnostic) => void): void => {
    if (message.trials.size === 0) return;
    for (const step of message.flow.steps) {
      for (const error of runErrorsOf(message, step)) {
        if (isWanted(error)) report(toDiagnostic(message, step, error));
      }
    }
  };
