import { functionNamed } from '../analysis/signature.js';
import { listed, type Rule } from './rule.js';

export const badSelector: Rule = {
  name: 'bad-selector',
  severity: 'error',
  description: 'A value cannot choose a variant',
  check({ table, trials, functions, spans }, report) {
    for (const { node, value } of table?.columns ?? []) {
      const step = value.madeBy;
      if (!step?.signature) continue;
      if (!step.signature.keys) {
        const able = Object.keys(functions).filter(
          (name) => functionNamed(functions, name)?.signature?.keys,
        );
        report({
          ...spans.of(node),
          message: `$${node.name} cannot choose a variant, since :${step.name} does not select.`,
          suggestion: able.length ? `${listed(able.map((name) => `:${name}`))} can` : undefined,
        });
        continue;
      }
      const error = trials
        .get(step)!
        .errorsOf('select')
        .find((each) => each.is('bad-selector'));
      // What a function throws at a sample need not be what it does with the caller's value.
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
