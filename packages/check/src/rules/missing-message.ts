import { show } from '@mf2kit/model/internal';
import type { Rule } from './rule.js';

/** Reports a message of the source locale that another locale has not translated. */
export const missingMessage: Rule = {
  name: 'missing-message',
  severity: 'warning',
  description: 'A locale lacks a message of the source locale',
  help: 'Translate the message. Until then, the app shows it in a fallback locale.',
  checkIds({ source, own, parents }, report) {
    // A regional file holds only what differs, and what its parent lacks is reported there.
    if (parents.length > 0 || !own.isComplete) return;
    for (const [id, at] of source.messages) {
      if (!own.messages.has(id) && !own.brokenIds.has(id)) {
        const suggestion = own.fuzzyIds?.has(id) ? 'review its fuzzy translation' : undefined;
        report({ at, message: `${own.locale} has no message ${show(id)}.`, suggestion });
      }
    }
  },
};
