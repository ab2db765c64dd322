import { CATEGORIES, hasPluralRules } from '../analysis/plural-cases.js';
import { selectsPlurals } from '../analysis/signature.js';
import type { Rule } from './rule.js';

/**
 * Reports a plural selector in a language that the host has no plural rules for. The other rules
 * skip such a selector, since the host would answer with another language's categories.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#rule-selection
 */
export const unknownPluralRules: Rule = {
  name: 'unknown-plural-rules',
  severity: 'warning',
  description: 'The host has no plural rules for the language',
  help: 'Use exact keys such as 1, which need no rules, or map the locale to a close one with localeAliases.',
  isOncePerLocale: true,
  check({ table, locale, spans }, report) {
    if (!table || hasPluralRules(locale)) return;
    const plurals = table.columns.filter(({ value }) => selectsPlurals(value.madeBy?.signature));
    const withCategories = plurals.find(({ keys }) => keys.some((key) => CATEGORIES.includes(key)));
    const column = withCategories ?? plurals[0];
    if (!column) return;
    report({
      ...spans.of(column.node),
      message: `This host has no plural rules for ${locale}, so its plural forms are not checked.`,
      suggestion:
        "a category is chosen by another language's rules, but an exact key such as 1 is safe",
    });
  },
};
