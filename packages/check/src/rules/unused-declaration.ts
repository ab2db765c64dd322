import type { Expression } from '@mf2kit/model';
import { typeAttributeOf } from '../analysis/flow.js';
import type { Rule } from './rule.js';

/**
 * Reports a declaration that no placeholder or selector needs.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#declarations
 */
export const unusedDeclaration: Rule = {
  name: 'unused-declaration',
  severity: 'warning',
  description: 'Nothing uses a declared variable',
  help: 'Remove the declaration, or use the variable.',
  needsValidSyntax: true,
  check({ flow, spans }, report) {
    for (const step of flow.declared.values()) {
      const { type, name } = step.declaration!;
      const isInput = type === 'input';
      // An input with @type documents what the caller passes, which translations may use.
      if (step.isUsed || (isInput && typeAttributeOf(step.node as Expression))) continue;
      report({
        ...spans.of(step.declaration!),
        message: `$${name} is declared but never used.`,
        suggestion: 'remove the declaration',
        unusedInput: isInput ? name : undefined,
      });
    }
  },
};
