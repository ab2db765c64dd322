import { show } from '@mf2kit/model/internal';
import { suggest, type Rule } from './rule.js';

/** Reports a translated message whose id the source locale does not have. */
export const extraMessage: Rule = {
  name: 'extra-message',
  severity: 'warning',
  description: 'A locale has a message that the source locale lacks',
  help: 'Correct the id, remove the message, or add it to the source locale.',
  checkIds({ source, own }, report) {
    if (!source.isComplete) return;
    let missing: string[] | undefined;
    for (const [id, at] of own.messages) {
      if (source.messages.has(id) || source.brokenIds.has(id)) continue;
      missing ??= [...source.messages.keys()].filter((each) => !own.messages.has(each));
      report({
        at,
        message: `${source.locale} has no message ${show(id)}.`,
        suggestion: suggest(id, missing) ?? 'remove it, or add it to the source locale',
      });
    }
  },
};
