import { isName } from '@mf2kit/parser/internal';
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
      const span = spans.of(node);
      report({
        ...span,
        message: `Cannot convert between ${printShape(value.type[0]!)} and ${printShape(wanted[0]!)}`,
        suggestion: explain(
          demand,
          node.type === 'literal' && span.end - span.start > node.value.length,
        ),
        step,
      });
    }
  },
};

function explain({ value, node, step, valueType, isOption }: Demand, isQuoted: boolean): string {
  if (value.basis === 'original' && node.type === 'variable') {
    return `the source locale uses $${node.name} as ${printShape(value.type[0]!)}`;
  }
  if (!valueType) return 'this disagrees with @type';
  // A bare word is a literal, but is more often a variable that lost its $.
  if (node.type === 'literal' && !isQuoted && isName(node.value))
    return `did you mean $${node.value}?`;
  return `${isOption ? 'this option' : `:${step.name}`} takes ${valueType.expected ?? valueType.name}`;
}
