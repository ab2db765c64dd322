import { markupOf } from '../analysis/outline.js';
import { suggest, type Rule } from './rule.js';

/** Reports markup of the source message that a translation leaves out. */
export const missingMarkup: Rule = {
  name: 'missing-markup',
  severity: 'warning',
  description: 'A translation drops markup that the source locale has',
  help: 'Put the markup around the matching words of the translation.',
  needsValidSyntax: true,
  check({ flow, original, source }, report) {
    if (!original?.markup.size) return;
    const used = new Set(markupOf(flow).map(({ name }) => name));
    const extra = [...used].filter((name) => !original.markup.has(name));
    for (const name of original.markup) {
      // The rule extra-markup reports a misspelt name.
      if (used.has(name) || suggest(name, extra)) continue;
      report({
        start: 0,
        end: source.length,
        message: `The translation has no {#${name}}, which the source locale does.`,
      });
    }
  },
};
