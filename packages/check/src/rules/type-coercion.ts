import { judge } from '../analysis/judge.js';
import { printShape } from '../types/type.js';
import type { Rule } from './rule.js';

export const typeCoercion: Rule = {
  name: 'type-coercion',
  severity: 'warning',
  description: 'A value is used as two types, which only some values are',
  check({ flow, trials, spans }, report) {
    for (const demand of flow.demands) {
      const { value, wanted, node } = demand;
      if (node.type !== 'variable' || judge(demand, trials) !== 'coerces') continue;
      const elsewhere = value.basis === 'original' ? 'in the source locale' : 'elsewhere';
      report({
        ...spans.of(node),
        message: `$${node.name} is used as ${printShape(wanted[0]!)} here, and as ${printShape(value.type[0]!)} ${elsewhere}.`,
        suggestion:
          value.input && value.basis !== 'declared'
            ? 'if that is meant, say what it is with @type'
            : undefined,
      });
    }
  },
};
