import type { Expression } from '@mf2kit/model';
import { typeAttributeOf } from '../analysis/flow.js';
import type { Rule } from './rule.js';

export const unusedDeclaration: Rule = {
  name: 'unused-declaration',
  severity: 'warning',
  description: 'Nothing uses a declared variable',
  needsWhole: true,
  check({ flow, spans }, report) {
    for (const step of flow.declared.values()) {
      const { type, name } = step.declaration!;
      const isInput = type === 'input';
      // An input with @type says what the caller passes, which translations may need.
      if (step.isLive || (isInput && typeAttributeOf(step.node as Expression))) continue;
      report({
        ...spans.of(step.declaration!),
        message: `$${name} is declared but never used.`,
        suggestion: 'remove the declaration',
        unlessUsed: isInput ? name : undefined,
      });
    }
  },
};
