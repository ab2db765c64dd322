import { isValidName } from '@mf2kit/parser';
import type { Requirement } from '../analysis/flow.js';
import { compatibilityOf } from '../analysis/compatibility.js';
import { printShape } from '../types/type.js';
import type { Rule } from './rule.js';

/**
 * Reports a value whose type does not fit the function or the `@type` that takes it.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#bad-operand
 */
export const typeError: Rule = {
  name: 'type-error',
  severity: 'error',
  description: 'A value does not have the type that is needed',
  help: 'Pass a value of the type that is needed, or use another function.',
  check({ flow, trials, spans }, report) {
    for (const requirement of flow.requirements) {
      if (compatibilityOf(requirement, trials) !== 'fails') continue;
      const { value, wanted, node, step } = requirement;
      const span = spans.of(node);
      report({
        ...span,
        message: `Cannot convert between ${printShape(value.type[0]!)} and ${printShape(wanted[0]!)}`,
        suggestion: explain(
          requirement,
          node.type === 'literal' && span.end - span.start > node.value.length,
        ),
        step,
      });
    }
  },
};

function explain(
  { value, node, step, valueType, isOption }: Requirement,
  isQuoted: boolean,
): string {
  if (value.origin === 'original' && node.type === 'variable') {
    return `the source locale uses $${node.name} as ${printShape(value.type[0]!)}`;
  }
  if (!valueType) return 'this disagrees with @type';
  // An unquoted word is a literal, but its author most likely forgot the $.
  if (node.type === 'literal' && !isQuoted && isValidName(node.value))
    return `did you mean $${node.value}?`;
  return `${isOption ? 'this option' : `:${step.name}`} takes ${valueType.expected ?? valueType.name}`;
}
