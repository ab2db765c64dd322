// Which numbers a language tells apart. The selectors themselves are asked, so that rounding,
// offsets and `select` all count.
import type { Declaration, Message } from '@mf2kit/model';
import { MessageFormat, type Functions } from '@mf2kit/runtime';
import { CATEGORIES, isCategory, type Selector } from './selectors.js';
import type { Key } from './table.js';

/** A selector, and the keys that messages have under it. */
export interface Column {
  selector: Selector;
  /** Without plural categories. */
  keys: string[];
  /** It gets every plural category of the language. */
  hasCategories: boolean;
}

/** The values that some columns treat alike. Its lists have an item for each column. */
export interface Case {
  keys: Key[];
  /** The keys that match, best first. */
  matches: string[][];
  /** Those that match in the source language. */
  sourceMatches: string[][];
  /** Values of the caller that reach it, if it is about a number. */
  samples?: number[];
  /**
   * `rare`: only fractions or millions reach it. `unreached`: no value does, but MF2 needs a `*`.
   */
  need: 'needed' | 'rare' | 'unreached';
}

const MILLION = 1_000_000;
const MAX_SAMPLES = 4;
const MAX_CACHED = 2000;

const SMALL = Array.from({ length: 230 }, (_, index) => index + 1);
const LARGE = [300, 800, 1000, 1001, 1002, 1003, 1005, 1011, 100_000, MILLION, 2 * MILLION];
const FRACTIONS = [1.5, 2.5, 0.5, 0.1, 1.1, 2.1, 0.2, 1.2, 3.5, 5.5, 10.1, 0.01, 0.02, 0.11, 1.01];

/** Between them, these reach every category of every language's cardinal and ordinal rules. */
const NUMBERS = [0, ...SMALL, ...LARGE, ...FRACTIONS, -1, -2];

const rounded = (number: number): number =>
  Number.isInteger(number) && Math.abs(number) <= MILLION ? number : Number(number.toPrecision(15));

const shapeOf = ({ calls }: Selector): string =>
  calls
    .map(
      ({ name, options }) =>
        name + options.map(([option, { key }]) => ` ${option}=${key}`).join(''),
    )
    .join(':');

export type PluralCases = (columns: Column[], locale: string) => Case[];

export function createPluralCases(functions: Functions, sourceLocale: string): PluralCases {
  const cache = new Map<string, Case[]>();

  const answers = new Map<string, (number: number) => Key>();

  /** Selectors that stand in many combinations are asked about each number once. */
  function probe(selector: Selector, keys: readonly string[], locale: string) {
    const id = JSON.stringify([locale, shapeOf(selector), keys]);
    if (!answers.has(id)) {
      if (answers.size === MAX_CACHED) answers.clear();
      const ask = createProbe(selector, keys, locale);
      const known = new Map<number, Key>();
      answers.set(id, (number) => {
        if (!known.has(number)) known.set(number, ask(number));
        return known.get(number);
      });
    }
    return answers.get(id)!;
  }

  /** Gives the one of `keys` that a number matches. */
  function createProbe({ calls }: Selector, keys: readonly string[], locale: string) {
    if (keys.length === 0) return (): Key => undefined;
    const declarations = calls.map(({ name, options }, at): Declaration => ({
      type: 'local',
      name: `v${at + 1}`,
      value: {
        type: 'expression',
        arg: { type: 'variable', name: `v${at}` },
        function: {
          type: 'function',
          name,
          options: Object.fromEntries(
            options.map(([option, { literal }]) => [option, { type: 'literal', value: literal! }]),
          ),
        },
      },
    }));
    const message: Message = {
      type: 'select',
      declarations,
      selectors: [{ type: 'variable', name: `v${calls.length}` }],
      variants: [
        ...keys.map((value) => ({ keys: [{ type: 'literal' as const, value }], value: [value] })),
        { keys: [{ type: '*' }], value: [] },
      ],
    };
    const format = new MessageFormat(locale, message, { functions });
    return (number: number): Key => format.format({ v0: number }, () => {}) || undefined;
  }

  function matcher({ selector, keys, hasCategories }: Column, locale: string) {
    const exact = probe(selector, keys, locale);
    const category = probe(selector, hasCategories ? CATEGORIES : [], locale);
    return (number: number): string[] =>
      [exact(number), category(number)].filter((key) => key !== undefined);
  }

  function findCases(columns: Column[], locale: string): Case[] {
    const matchers = columns.map((column) => matcher(column, locale));
    const sourceMatchers = columns.map((column) => matcher(column, sourceLocale));
    const found = new Map<string, { matches: string[][]; counts: number[]; others: number[] }>();
    for (const number of numbersFor(columns)) {
      const matches = matchers.map((match) => match(number));
      const identity = JSON.stringify(matches.map(bestKey));
      if (!found.has(identity)) found.set(identity, { matches, counts: [], others: [] });
      const isCount = columns.every(({ selector: { offset, scale } }) => {
        const seen = rounded((number - offset) * scale);
        return Number.isInteger(seen) && seen >= 0 && seen < MILLION;
      });
      found.get(identity)![isCount ? 'counts' : 'others'].push(number);
    }
    const cases = Array.from(found.values(), ({ matches, counts, others }): Case => {
      const keys = matches.map(bestKey);
      const samples = (counts.length > 0 ? counts : others).slice(0, MAX_SAMPLES);
      // French "one" is also 0, but its source text is that of 1.
      const typical = samples.find((number) => number !== 0) ?? 0;
      const isRare =
        counts.length === 0 && keys.some(isCategory) && !keys.some((key) => isExactKey(key));
      // English has no text for Polish "few", and its `*` is the text for every other `*`.
      const sourceMatches = sourceMatchers.map((match, at) =>
        keys[at] === undefined ? ['other'] : match(typical),
      );
      return { keys, matches, sourceMatches, samples, need: isRare ? 'rare' : 'needed' };
    });
    dropImpliedKeys(cases);
    cases.sort((first, second) => compareKeys(first.keys, second.keys, columns));
    const last = cases.at(-1)!;
    if (last.keys.some((key) => key !== undefined)) {
      const keys = columns.map(() => undefined);
      cases.push({ ...last, keys, samples: [], need: 'unreached' });
    }
    return cases;
  }

  return (columns, locale) => {
    let key = locale;
    for (const { selector, keys, hasCategories } of columns)
      key += `\0${shapeOf(selector)} ${hasCategories} ${keys.join(' ')}`;
    if (!cache.has(key)) {
      if (cache.size === MAX_CACHED) cache.clear();
      cache.set(key, findCases(columns, locale));
    }
    return cache.get(key)!;
  };
}

export const isExactKey = (key: Key): key is string => key !== undefined && !isCategory(key);

const bestKey = ([key]: string[]): Key => (key === 'other' ? undefined : key);

function numbersFor(columns: Column[]): Set<number> {
  const numbers = new Set<number>();
  for (const { selector, keys } of columns) {
    const toInput = (seen: number): number => rounded(seen / selector.scale + selector.offset);
    for (const seen of [...NUMBERS, ...keys.map(Number).filter(Number.isFinite)])
      numbers.add(toInput(seen));
  }
  return numbers;
}

/** If the number is exactly 1, there is no need to ask what the number less one is. */
function dropImpliedKeys(cases: Case[]): void {
  const prefixOf = ({ keys }: Case): string =>
    JSON.stringify(keys.slice(0, keys.findIndex(isExactKey) + 1));
  const sharing = new Map<string, number>();
  for (const each of cases) sharing.set(prefixOf(each), (sharing.get(prefixOf(each)) ?? 0) + 1);
  for (const each of cases) {
    const at = each.keys.findIndex(isExactKey);
    if (at >= 0 && sharing.get(prefixOf(each)) === 1) each.keys.fill(undefined, at + 1);
  }
}

/** Exact numbers come first, then the categories, then `*`. */
function compareKeys(first: Key[], second: Key[], columns: Column[]): number {
  const at = first.findIndex((key, index) => key !== second[index]);
  if (at < 0) return 0;
  const order = [...columns[at]!.keys, ...CATEGORIES, undefined];
  return order.indexOf(first[at]) - order.indexOf(second[at]);
}
