import { show } from '@mf2kit/model/internal';
import type { Rule } from './rule.js';

/** Reports an empty translation of a message that has text. Platforms export these for untranslated messages. */
export const emptyTranslation: Rule = {
  name: 'empty-translation',
  severity: 'warning',
  description: 'A translation is empty, so the app shows nothing',
  help: 'Translate the message, or set "emptyTranslations": "missing" so that it falls back. Write {{}} if it is meant to be empty.',
  checkIds({ own }, report) {
    for (const [id, at] of own.blanks) {
      report({
        at,
        message: `The ${own.locale} translation of ${show(id)} is empty, so the app shows nothing.`,
        suggestion:
          at.entry.source === ''
            ? 'translate it, or set "emptyTranslations": "missing" to fall back'
            : 'translate it, or put it in {{ }} if the space is meant',
      });
    }
  },
};
