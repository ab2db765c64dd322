import type { Expression, MessageError } from '@mf2kit/model';
import type { Analysis } from '../analysis/analyze.js';
import type { Step } from '../analysis/flow.js';
import { OPERAND } from '../analysis/run.js';
import type { Finding } from './rule.js';

/** The errors that the runtime gave for a step: in resolving it and, for a placeholder, in showing it. */
export function runErrorsOf({ trials }: Analysis, step: Step): readonly MessageError[] {
  const own = step.signature && trials.get(step)!.errors;
  if (own?.length || step.declaration) return own ?? [];
  const { madeBy } = step.result;
  return (madeBy && trials.get(madeBy)?.errorsOf('format')) ?? [];
}

/** The runtime's own words, with the message's name for the operand. */
export function toFinding({ spans }: Analysis, step: Step, error: MessageError): Finding {
  const { arg } = step.node as Expression;
  const subject = arg?.type === 'variable' ? `$${arg.name}` : `:${step.name}`;
  const reason = error.reason.replace(RUN_VARIABLES, () => subject);
  const message = reason.replace(/[^.?!]$/, '$&.');
  return { ...spans.of(step.node), message, suggestion: error.suggestion, step };
}

const RUN_VARIABLES = /* @__PURE__ */ new RegExp(`\\$(${OPERAND.name}|step0)\\b`, 'g');

/** Checks by reporting the runtime's errors of one kind. */
export const reportRunErrors =
  (isWanted: (error: MessageError) => boolean) =>
  (message: Analysis, report: (finding: Finding) => void): void => {
    if (message.trials.size === 0) return;
    for (const step of message.flow.steps) {
      for (const error of runErrorsOf(message, step)) {
        if (isWanted(error)) report(toFinding(message, step, error));
      }
    }
  };
