// i18next spreads one message over several keys: `friend`, `friend_male`, `friend_male_one`. An
// underscore is also ordinary in a key, so the keys of all locales together decide what is a suffix.
import { wholeNumbersByCategory } from '../variants/plural-categories.js';

/** One key of a message. */
export interface Form {
  id: string;
  source: string;
  context?: string;
  isOrdinal?: boolean;
  category?: string;
}

/** The strings of one locale, by id. */
export type Strings = ReadonlyMap<string, string>;

export interface KeyPlan {
  /** The ids that have plural forms, each with its context if it has one. */
  plurals: Set<string>;
  /** Those of them that use `_plural` or `_0`, `_1`…, as before i18next 21. */
  oldPlurals: Set<string>;
  /** The message and the context that an id such as `friend_male` stands for. */
  contexts: Map<string, [id: string, context: string]>;
  /** Ids that look like a context of another id, but stay messages of their own. */
  doubtful: Map<string, [id: string, context: string]>;
  /** The messages that have both cardinal and ordinal forms. */
  cardinalAndOrdinal: Set<string>;
}

const PLURAL_SUFFIX = /^(.*?[^.])(_ordinal)?_(zero|one|two|few|many|other|plural|[0-5])$/s;
const SHOWS_COUNT = /\{\{-?\s*count\s*[,}]/;
const CONTEXT_OPTION = /\$t\([^()]{0,500}?["']context["']\s*:\s*["']([\w-]+)["']/g;
const GENDERS = ['male', 'female', 'masculine', 'feminine', 'neuter', 'neutral'];

interface Evidence {
  suffixes: Set<string>;
  showsCount: boolean;
  hasOrdinal: boolean;
  hasCardinal: boolean;
}

function collectEvidence(locales: Iterable<Strings>): Map<string, Evidence> {
  const stems = new Map<string, Evidence>();
  for (const strings of locales) {
    for (const [id, source] of strings) {
      const [, stem, ordinal, suffix] = PLURAL_SUFFIX.exec(id) ?? [];
      if (!stem) continue;
      const evidence = stems.get(stem) ?? {
        suffixes: new Set(),
        showsCount: false,
        hasOrdinal: false,
        hasCardinal: false,
      };
      evidence.suffixes.add(suffix!);
      evidence.showsCount ||= SHOWS_COUNT.test(source);
      evidence[ordinal ? 'hasOrdinal' : 'hasCardinal'] = true;
      stems.set(stem, evidence);
    }
  }
  return stems;
}

/** Each way to read an id as a shorter id and a context, the longest id first. */
function contextReadings(id: string): [id: string, context: string][] {
  const lastKey = id.lastIndexOf('.') + 1;
  return [...id.slice(lastKey, lastKey + 200).matchAll(/(?<=.)_(?=.)/g)]
    .map(({ index }): [string, string] => [
      id.slice(0, lastKey + index),
      id.slice(lastKey + index + 1),
    ])
    .toReversed();
}

/**
 * @param locales The strings that are not MF2 yet.
 * @param converted The ids that are MF2 already, in any locale.
 * @param given The app's contexts. Without them, a suffix is a context if it is a gender, if a `$t()`
 *   names it, or if no key of the catalogue has an underscore for another reason.
 */
export function planKeys(
  locales: readonly Strings[],
  converted: ReadonlySet<string>,
  given: readonly string[] | undefined,
): KeyPlan {
  const ids = new Set(locales.flatMap((strings) => [...strings.keys()]));
  const known = new Set(given ?? GENDERS);
  for (const strings of locales)
    for (const source of strings.values())
      for (const [, context] of source.matchAll(CONTEXT_OPTION)) known.add(context!);

  const plan: KeyPlan = {
    plurals: new Set(),
    oldPlurals: new Set(),
    contexts: new Map(),
    doubtful: new Map(),
    cardinalAndOrdinal: new Set(),
  };
  const evidence = collectEvidence(locales);
  const loneOthers: string[] = [];
  for (const [stem, { suffixes, showsCount, hasOrdinal }] of evidence) {
    const hasCategory = [...suffixes].some((each) => /^(zero|one|two|few|many)$/.test(each));
    const isOld = suffixes.has('plural') || (suffixes.has('0') && showsCount);
    const hasGenders = [...known].some((context) => ids.has(`${stem}_${context}`));
    if (isOld) plan.oldPlurals.add(stem);
    const isPlural = suffixes.has('other')
      ? hasCategory || showsCount || ((ids.has(stem) || converted.has(stem)) && !hasGenders)
      : hasCategory &&
        (showsCount || suffixes.has('few') || (suffixes.has('zero') && ids.has(stem)));
    if (isOld || isPlural || hasOrdinal) plan.plurals.add(stem);
    else if (suffixes.has('other')) loneOthers.push(stem);
  }

  const stems = new Set([...ids].map((id) => splitPlural(id, plan)?.[0] ?? id));
  const knownReading = (stem: string) =>
    contextReadings(stem).find(([, context]) => known.has(context));
  // The ids that merging makes are counted too, so that a second conversion decides as the first did.
  const messages = new Set([
    ...stems,
    ...converted,
    ...[...stems].map((stem) => knownReading(stem)?.[0]),
  ]);
  let hasPlainUnderscores = false;
  for (const stem of [...stems, ...converted]) {
    const readings = contextReadings(stem);
    const certain = knownReading(stem);
    const possible = readings.findLast(([id]) => messages.has(id));
    if (certain && stems.has(stem)) plan.contexts.set(stem, certain);
    else if (!possible) hasPlainUnderscores ||= readings.length > 0;
    else if (!given && stems.has(possible[0]) && stems.has(stem)) plan.doubtful.set(stem, possible);
  }
  if (!hasPlainUnderscores) {
    for (const [stem, reading] of plan.doubtful) plan.contexts.set(stem, reading);
    plan.doubtful.clear();
  }
  // A message that has contexts cannot also be a context of another.
  const withContexts = new Set([...plan.contexts.values()].map(([id]) => id));
  for (const id of withContexts) plan.contexts.delete(id);
  // Beside `_male` and `_female`, an `_other` with no other plural form is a third context.
  for (const stem of loneOthers)
    if (withContexts.has(stem)) plan.contexts.set(`${stem}_other`, [stem, 'other']);

  const idOf = (stem: string): string => plan.contexts.get(stem)?.[0] ?? stem;
  const having = (kind: 'hasCardinal' | 'hasOrdinal'): string[] =>
    [...plan.plurals].filter((stem) => evidence.get(stem)![kind]).map(idOf);
  const cardinals = new Set(having('hasCardinal'));
  plan.cardinalAndOrdinal = new Set(having('hasOrdinal').filter((id) => cardinals.has(id)));
  return plan;
}

function splitPlural(
  id: string,
  { plurals, oldPlurals }: KeyPlan,
): [stem: string, suffix: string, isOrdinal: boolean] | undefined {
  const [, stem, ordinal, suffix] = PLURAL_SUFFIX.exec(id) ?? [];
  const isPlural = stem && (/\d/.test(suffix!) ? oldPlurals : plurals).has(stem);
  return isPlural ? [stem, suffix!, !!ordinal] : undefined;
}

/** The languages whose `_0`, `_1`… are not CLDR's categories in order. Found by running i18next 23. */
const NUMBERED_ORDERS: Record<string, string[]> = {
  cy: ['one', 'two', 'other'],
  fa: ['other'],
  he: ['one', 'two', 'many', 'other'],
  ka: ['other'],
  ky: ['other'],
  lv: ['one', 'other', 'zero'],
  mt: ['one', 'few', 'many', 'other'],
  sl: ['other', 'one', 'two', 'few'],
  ug: ['other'],
};

/** The categories of `_0`, `_1`… in a locale. */
function numberedCategories(locale: string): string[] {
  const categories = [...(wholeNumbersByCategory(locale, 'cardinal') ?? [])];
  return (
    NUMBERED_ORDERS[locale.split('-')[0]!] ??
    categories.filter(([, numbers]) => numbers.length).map(([category]) => category)
  );
}

/** The forms of each message of one locale, by the message's id. */
export function groupForms(strings: Strings, locale: string, plan: KeyPlan): Map<string, Form[]> {
  const messages = new Map<string, Form[]>();
  const hasOneForm = wholeNumbersByCategory(locale, 'cardinal')?.size === 1;
  for (const [id, source] of strings) {
    let [stem, category, isOrdinal]: [string, string?, boolean?] = splitPlural(id, plan) ?? [id];
    // Before i18next 21, the key with no suffix was the singular.
    if (category === undefined && plan.oldPlurals.has(id) && strings.has(`${id}_plural`))
      category = hasOneForm ? 'other' : 'one';
    else if (category === 'plural') category = hasOneForm && strings.has(stem) ? 'plural' : 'other';
    else if (/\d/.test(category ?? ''))
      category = numberedCategories(locale)[Number(category)] ?? category;
    const [messageId, context] = plan.contexts.get(stem) ?? [stem];
    const forms = messages.get(messageId) ?? messages.set(messageId, []).get(messageId)!;
    forms.push({ id, source, context, isOrdinal, category });
  }
  return messages;
}
