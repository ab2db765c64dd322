import type { Rule } from './rule.js';
import { runErrorsOf, toFinding } from './run-errors.js';

const HAVE_THEIR_OWN_RULE = [
  'bad-operand',
  'bad-option',
  'unsupported-operation',
  'not-formattable',
];

export const functionError: Rule = {
  name: 'function-error',
  severity: 'error',
  description: 'A function fails on these literals',
  check(message, report) {
    for (const step of message.flow.steps) {
      // With a sample for an operand, or with none, the cause may lie outside the message.
      if (!step.result.isConstant) continue;
      for (const error of runErrorsOf(message, step)) {
        if (!HAVE_THEIR_OWN_RULE.some((tag) => error.is(tag)))
          report(toFinding(message, step, error));
      }
    }
  },
};
