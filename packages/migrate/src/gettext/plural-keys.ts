// Finds the MF2 keys that choose the same form as a file's Plural-Forms does.
import { wholeNumbersByCategory } from '../variants/plural-categories.js';
import type { PluralForms } from './plural-forms.js';

/** Each value is the index of a form. */
export interface PluralKeys {
  exact: Map<string, number>;
  categories: Map<string, number>;
  otherwise: number;
  /** A count for which the keys choose another form than the file's rule, if there is one. */
  mismatch?: number;
}

/** The most exact keys to add. A rule that differs from CLDR's for more counts is reported as inexact. */
const MAX_EXACT_KEYS = 20;

/** The most common form. A tie goes to the highest count, so that 0 gets an exact key and 1 does not. */
function commonestForm(numbers: readonly number[], { indexOf }: PluralForms): number {
  const tally = new Map<number, number>();
  let best = indexOf(numbers[0]!);
  for (const index of numbers.map(indexOf)) {
    tally.set(index, (tally.get(index) ?? 0) + 1);
    if (tally.get(index)! >= tally.get(best)!) best = index;
  }
  return best;
}

/** @param locale Left out if it is not known; only exact keys are then used. */
export function pluralKeysOf(forms: PluralForms, locale: string | undefined): PluralKeys {
  const byCategory =
    (locale && wholeNumbersByCategory(locale, 'cardinal')) ||
    new Map([['other', [...Array(200).keys()]]]);
  const categories = new Map<string, number>();
  const exceptions: number[] = [];
  const used = new Set<number>();
  for (const [category, numbers] of byCategory) {
    if (numbers.length === 0) continue;
    const index = commonestForm(numbers, forms);
    categories.set(category, index);
    exceptions.push(...numbers.filter((number) => forms.indexOf(number) !== index));
    for (const number of numbers) used.add(forms.indexOf(number));
  }
  // Where only fractions are `other`, translation platforms add a last form for them.
  const forFractions = used.has(forms.count - 1) ? undefined : forms.count - 1;
  const otherwise = categories.get('other') ?? forFractions ?? [...categories.values()].at(-1)!;
  categories.delete('other');
  exceptions.sort((a, b) => a - b);
  const isPattern = exceptions.length > MAX_EXACT_KEYS || exceptions.some((n) => n > 100);
  const exact = exceptions.filter((number) => !isPattern || number <= MAX_EXACT_KEYS);
  return {
    exact: new Map(exact.map((number) => [`${number}`, forms.indexOf(number)])),
    categories,
    otherwise,
    mismatch: exceptions[exact.length],
  };
}
