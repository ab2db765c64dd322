import { shownInputs } from '../analysis/outline.js';
import { suggest, type Rule } from './rule.js';

/** Reports a variable that the source message shows and no variant of the translation does. */
export const missingVariable: Rule = {
  name: 'missing-variable',
  severity: 'warning',
  description: 'A translation drops a variable that the source locale shows',
  help: 'Add the placeholder to the translation.',
  needsValidSyntax: true,
  check({ flow, original, source }, report) {
    if (!original?.variables.size) return;
    const shown = shownInputs(flow);
    const extra = [...flow.inputs.keys()].filter((name) => !original.variables.has(name));
    const roots = new Set(extra.map((name) => name.split('.', 1)[0]));
    for (const [name, { isShown }] of original.variables) {
      // The rule extra-variable reports a misspelt name.
      if (!isShown || shown.has(name) || roots.has(name) || suggest(name, extra)) continue;
      report({
        start: 0,
        end: source.length,
        message: `The translation never shows $${name}, which the source locale does.`,
        suggestion: `add {$${name}}`,
      });
    }
  },
};
