import { memoize } from '@mf2kit/runtime';
import { PLURAL_CATEGORIES } from './rows.js';

/** `undefined` if the host lacks the language, since `Intl` would then use another's rules. */
export const pluralRules = /* @__PURE__ */ memoize((locale: string, type: Intl.PluralRuleType) =>
  Intl.PluralRules.supportedLocalesOf(locale).length
    ? new Intl.PluralRules(locale, { type })
    : undefined,
);

const ROUND_NUMBERS = [2000, 10_000, 100_000, 1_000_000, 2_000_000];

/**
 * The locale's plural categories in CLDR's order, each with sample whole numbers in ascending order.
 * A category that only fractions have, such as the Polish `other`, has none.
 */
export const wholeNumbersByCategory = /* @__PURE__ */ memoize(
  (locale: string, type: Intl.PluralRuleType): ReadonlyMap<string, number[]> | undefined => {
    const rules = pluralRules(locale, type);
    if (!rules) return undefined;
    const own: string[] = rules.resolvedOptions().pluralCategories;
    const numbers = new Map(
      PLURAL_CATEGORIES.filter((each) => own.includes(each)).map((each) => [each, [] as number[]]),
    );
    for (const number of [...Array(1126).keys(), ...ROUND_NUMBERS])
      numbers.get(rules.select(number))!.push(number);
    return numbers;
  },
);
