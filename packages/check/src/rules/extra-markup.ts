import { markupOf } from '../analysis/outline.js';
import { suggest, type Rule } from './rule.js';

/** Reports markup in a translation that the source message does not have. */
export const extraMarkup: Rule = {
  name: 'extra-markup',
  severity: 'warning',
  description: 'A translation uses markup that the source locale does not',
  help: 'Use the markup names of the source message, since the app knows only those.',
  check({ flow, original, spans }, report) {
    if (!original) return;
    const all = markupOf(flow);
    const reported = new Set<string>();
    for (const node of all) {
      const { name } = node;
      if (original.markup.has(name) || reported.has(name)) continue;
      reported.add(name);
      const meant = suggest(name, original.markup);
      const text = meant?.slice('did you mean '.length, -1);
      const edits = () =>
        all
          .filter((each) => each.name === name)
          .map((each) => ({ ...spans.ofName(each), text: text! }));
      report({
        ...spans.ofName(node),
        message: `The source locale's message has no {#${name}}, so the app may not know it.`,
        suggestion: meant,
        fixes: text ? () => [{ title: `Change to ${text}`, edits: edits() }] : undefined,
      });
    }
  },
};
