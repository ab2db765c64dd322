// Which form of a message i18next takes for a context and a count, as a tree of choices.
import type { Note } from '../catalog/reader.js';
import { pluralRules, wholeNumbersByCategory } from '../variants/plural-categories.js';
import { PLURAL_CATEGORIES } from '../variants/rows.js';
import { choose, type Branch, type Test } from '../variants/tree.js';
import type { Form } from './suffixes.js';

/** What decides a choice: a variable, or a value that a `$t()` has fixed. */
export type Input = { variable: string } | { literal: unknown };

export interface ChoiceContext {
  locale: string | undefined;
  inputOf(name: 'context' | 'count' | 'ordinal'): Input;
  /** Another locale has cardinal forms where this one has only ordinal ones, or the reverse. */
  hasBothKinds: boolean;
  testOf(variable: string, kind: Test['kind']): Test;
  read(form: Form): Branch;
  warn(type: Note['type'], message: string): void;
}

const ALL_CATEGORIES = new Map(PLURAL_CATEGORIES.map((category) => [category, []]));

export function chooseForm(forms: readonly Form[], given: ChoiceContext): Branch {
  const { locale, inputOf, testOf, read, warn } = given;
  const byKey = new Map(
    forms.map((form) => [keyOf(form.context, form.isOrdinal, form.category), form]),
  );
  const formOf = (context?: string, isOrdinal?: boolean, category?: string): Form | undefined =>
    byKey.get(keyOf(context, isOrdinal, category));

  /** i18next's order: with the context before without it, and in each, from the longest suffix. */
  function lookUp(
    context: string | undefined,
    isOrdinal: boolean,
    category?: string,
    isZero = false,
  ) {
    for (const each of [context, undefined]) {
      const form =
        (isZero && !isOrdinal ? formOf(each, false, 'zero') : undefined) ??
        (category && (formOf(each, isOrdinal, category) ?? formOf(each, false, category))) ??
        formOf(each);
      if (form) return form;
    }
    return undefined;
  }

  function byCount(context: string | undefined, isOrdinal: boolean): Branch {
    const own = forms.filter((form) => form.context === context || form.context === undefined);
    const bare = lookUp(context, isOrdinal);
    const last = (): Form => own.findLast((form) => form.context === context) ?? own.at(-1)!;
    if (own.every(({ category }) => category === undefined)) return read(bare!);
    const type = isOrdinal ? 'ordinal' : 'cardinal';
    const count = inputOf('count');
    if ('literal' in count) {
      const { literal } = count;
      const category =
        typeof literal === 'number'
          ? pluralRules(locale ?? 'en', type)?.select(literal)
          : undefined;
      const form = lookUp(context, isOrdinal, category, literal === 0);
      if (!form)
        warn(
          'inexact',
          `No form fits the count ${JSON.stringify(literal)}, so the last one is used`,
        );
      return read(form ?? last());
    }

    const numbers = (locale && wholeNumbersByCategory(locale, type)) || ALL_CATEGORIES;
    const chosen = new Map(
      [...numbers.keys()].map((each) => [each, lookUp(context, isOrdinal, each)]),
    );
    const other = chosen.get('other') ?? [...chosen.values()].findLast(Boolean) ?? last();
    const missing = [...numbers].filter(([each, whole]) => whole.length && !chosen.get(each));
    if (missing.length) {
      const suffixes = missing
        .map(([category, [first]]) => `_${category} (as for ${first!.toLocaleString('en')})`)
        .join(', ');
      const message = `In ${locale}, a plural also needs ${suffixes}. i18next fell back to another language for those counts, and MF2 uses the * variant`;
      warn('missing-plural-form', message);
    }
    const cases = new Map<string, Branch>();
    for (const [key, form] of chosen)
      if (form && key !== 'other') cases.set(key, [{ type: 'category', key }, ...read(form)]);
    let otherwise = read(other);
    // With no count, i18next takes the key with no suffix, and MF2 takes `*`.
    if (bare && bare.source !== other.source && ![...chosen.values()].includes(bare)) {
      cases.set('other', otherwise);
      otherwise = read(bare);
    }
    const zero = lookUp(context, isOrdinal, 'other', true);
    const needsExactZero =
      zero?.category === 'zero' && (numbers === ALL_CATEGORIES || !numbers.has('zero'));
    return choose(
      testOf(count.variable, 'exact'),
      new Map(needsExactZero ? [['0', read(zero)]] : []),
      choose(testOf(count.variable, type), cases, otherwise),
    );
  }

  function byKind(context: string | undefined): Branch {
    const ordinal = inputOf('ordinal');
    if ('literal' in ordinal) return byCount(context, !!ordinal.literal);
    if (!given.hasBothKinds)
      return byCount(
        context,
        forms.some(({ isOrdinal }) => isOrdinal),
      );
    const cases = new Map([['true', byCount(context, true)]]);
    return choose(testOf(ordinal.variable, 'string'), cases, byCount(context, false));
  }

  const contexts = [...new Set(forms.flatMap(({ context }) => context ?? []))];
  if (contexts.length === 0) return byKind(undefined);
  const hasDefault = forms.some(({ context }) => context === undefined);
  const fallback = hasDefault ? undefined : contexts.includes('other') ? 'other' : contexts.at(-1);
  const input = inputOf('context');
  if ('literal' in input)
    return byKind(contexts.find((each) => each === `${input.literal}`) ?? fallback);
  if (fallback && fallback !== 'other') {
    const message = `There is no text for a call with no context. i18next fell back to another language, and MF2 uses that of _${fallback}`;
    warn('inexact', message);
  }
  const test = testOf(input.variable, 'string');
  return choose(test, new Map(contexts.map((each) => [each, byKind(each)])), byKind(fallback));
}

const keyOf = (context?: string, isOrdinal?: boolean, category?: string): string =>
  JSON.stringify([context, !!isOrdinal, category]);
