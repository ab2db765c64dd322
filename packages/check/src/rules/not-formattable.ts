import type { Rule } from './rule.js';
import { runErrorsOf, toFinding } from './run-errors.js';

export const notFormattable: Rule = {
  name: 'not-formattable',
  severity: 'error',
  description: 'A placeholder has no text',
  check(message, report) {
    for (const step of message.flow.steps) {
      const error = runErrorsOf(message, step).find((each) => each.is('not-formattable'));
      const { madeBy } = step.result;
      // A value with parts but no text is for an app that formats to parts.
      if (!error || message.trials.get(madeBy!)?.results[0]?.toParts) continue;
      report({
        ...toFinding(message, step, error),
        message: `:${madeBy!.name} gives no text to show.`,
        suggestion: 'use it only to select',
      });
    }
  },
};
