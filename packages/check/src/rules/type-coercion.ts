import { compatibilityOf } from '../analysis/compatibility.js';
import type { OutlineVariable } from '../analysis/outline.js';
import { isScalar, printShape } from '../types/type.js';
import type { Rule } from './rule.js';

/** Reports a variable that is used as two types, which works for only some of its values. */
export const typeCoercion: Rule = {
  name: 'type-coercion',
  severity: 'warning',
  description: 'A value is used as two types, which only some values are',
  help: 'Use the variable as one type, or declare its type with @type.',
  check({ flow, trials, spans, original }, report) {
    for (const requirement of flow.requirements) {
      const { value, wanted, node } = requirement;
      if (node.type !== 'variable' || compatibilityOf(requirement, trials) !== 'coerces') continue;
      if (value.origin === 'original' && isOnlyShown(original!.variables.get(value.input!)))
        continue;
      const elsewhere = value.origin === 'original' ? 'in the source locale' : 'elsewhere';
      report({
        ...spans.of(node),
        message: `$${node.name} is used as ${printShape(wanted[0]!)} here, and as ${printShape(value.type[0]!)} ${elsewhere}.`,
        suggestion:
          value.input && value.origin !== 'declared'
            ? 'if that is meant, say what it is with @type'
            : undefined,
      });
    }
  },
};

/** `{$n :string}` shows any value, as `{$n}` does. Converters write it for every plain argument. */
const isOnlyShown = (variable: OutlineVariable | undefined): boolean =>
  !!variable && isScalar(variable.type, 'string') && !variable.isSelector;
