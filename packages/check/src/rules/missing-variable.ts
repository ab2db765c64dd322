import { shownInputs } from '../analysis/outline.js';
import { suggest, type Rule } from './rule.js';

export const missingVariable: Rule = {
  name: 'missing-variable',
  severity: 'warning',
  description: 'A translation drops a variable that the source locale shows',
  needsWhole: true,
  check({ flow, original, source }, report) {
    if (!original?.variables.size) return;
    const shown = shownInputs(flow);
    const extra = [...flow.inputs.keys()].filter((name) => !original.variables.has(name));
    const roots = new Set(extra.map((name) => name.split('.', 1)[0]));
    for (const [name, { isShown }] of original.variables) {
      // A misspelt variable is reported once, where it stands.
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
