import type { Rule } from './rule.js';
import { runErrorsOf, toDiagnostic } from './run-errors.js';

const HAVE_THEIR_OWN_RULE = [
  'bad-operand',
  'bad-option',
  'unsupported-operation',
  'not-formattable',
];

/**
 * Reports any other error that a function gives for literal operands and options.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#message-function-errors
 */
export const functionError: Rule = {
  name: 'function-error',
  severity: 'error',
  description: 'A function fails on these literals',
  help: 'Change the operand or the options as the error says.',
  check(message, report) {
    for (const step of message.flow.steps) {
      // Unless everything is a literal, the sample values may have caused the error.
      if (!step.result.isConstant) continue;
      for (const error of runErrorsOf(message, step)) {
        if (!HAVE_THEIR_OWN_RULE.some((tag) => error.is(tag)))
          report(toDiagnostic(message, step, error));
      }
    }
  },
};
