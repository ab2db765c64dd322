import type { Demand } from '../analysis/flow.js';
import { judge } from '../analysis/judge.js';
import { printShape } from '../types/type.js';
import type { Rule } from './rule.js';

export const typeError: Rule = {
  name: 'type-error',
  severity: 'error',
  description: 'A value does not have the type that is needed',
  check({ flow, trials, spans }, report) {
    for (const demand of flow.demands) {
      if (judge(demand, trials) !== 'fails') continue;
      const { value, wanted, node, step } = demand;
      report({
        ...spans.of(node),
        message: `Cannot convert between ${printShape(value.type[0]!)} and ${printShape(wanted[0]!)}`,
        suggestion: explain(demand),
        step,
      });
    }
  },
};

function explain({ value, node, step, valueType, isOption }: Demand): string {
  if (value.basis === 'original' && node.type === 'variable') {
    return `the source locale uses $${node.name} as ${printShape(value.type[0]!)}`;
  }
  if (!valueType) return 'this disagrees with @type';
  return `${isOption ? 'this option' : `:${step.name}`} takes ${valueType.expected ?? valueType.name}`;
}
