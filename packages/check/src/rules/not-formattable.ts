import type { Rule } from './rule.js';
import { runErrorsOf, toDiagnostic } from './run-errors.js';

/**
 * Reports a placeholder whose function only selects, and so has no text.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#resolved-values
 */
export const notFormattable: Rule = {
  name: 'not-formattable',
  severity: 'error',
  description: 'A placeholder has no text',
  help: 'Use the value only in .match, or format it with another function.',
  check(message, report) {
    for (const step of message.flow.steps) {
      const error = runErrorsOf(message, step).find((each) => each.is('not-formattable'));
      const { madeBy } = step.result;
      // A value that has parts but no text is fine in an app that formats to parts.
      if (!error || message.trials.get(madeBy!)?.results[0]?.toParts) continue;
      report({
        ...toDiagnostic(message, step, error),
        message: `:${madeBy!.name} gives no text to show.`,
        suggestion: 'use it only to select',
      });
    }
  },
};
