import { functionNamed } from '../analysis/signature.js';
import { listed, type Rule } from './rule.js';

/**
 * Reports a selector whose function cannot choose a variant.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#bad-selector
 */
export const badSelector: Rule = {
  name: 'bad-selector',
  severity: 'error',
  description: 'A value cannot choose a variant',
  help: 'Declare the selector with a function that selects, such as :number or :string.',
  check({ table, trials, functions, spans }, report) {
    for (const { node, value } of table?.columns ?? []) {
      const step = value.madeBy;
      if (!step?.signature) continue;
      if (!step.signature.keys) {
        const selecting = Object.keys(functions).filter(
          (name) => functionNamed(functions, name)?.signature?.keys,
        );
        report({
          ...spans.of(node),
          message: `$${node.name} cannot choose a variant, since :${step.name} does not select.`,
          suggestion: selecting.length
            ? `${listed(selecting.map((name) => `:${name}`))} can`
            : undefined,
        });
        continue;
      }
      const error = trials
        .get(step)!
        .errorsOf('select')
        .find((each) => each.is('bad-selector'));
      // A function that throws for a sample value may still work with the real one.
      if (!error || (error.cause && !value.isConstant)) continue;
      const { reason } = (error.cause ?? {}) as { reason?: string };
      report({
        ...spans.of(node),
        message: `$${node.name} cannot choose a variant.`,
        suggestion: reason,
      });
    }
  },
};
