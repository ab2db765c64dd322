import { markupOf } from '../analysis/outline.js';
import { suggest, type Rule } from './rule.js';

export const missingMarkup: Rule = {
  name: 'missing-markup',
  severity: 'warning',
  description: 'A translation drops markup that the source locale has',
  needsWhole: true,
  check({ flow, original, source }, report) {
    if (!original?.markup.size) return;
    const used = new Set(markupOf(flow).map(({ name }) => name));
    const extra = [...used].filter((name) => !original.markup.has(name));
    for (const name of original.markup) {
      // Misspelt markup is reported once, where it stands.
      if (used.has(name) || suggest(name, extra)) continue;
      report({
        start: 0,
        end: source.length,
        message: `The translation has no {#${name}}, which the source locale does.`,
      });
    }
  },
};
