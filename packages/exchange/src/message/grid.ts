// The forms that a message needs in one language: every case of each selector with every case of
// the others. No form falls back to another, so each can be translated by itself.
import { MessageError } from '@mf2kit/model';
import type { Functions } from '@mf2kit/runtime';
import { createPluralCases, type Case, type Column, type PluralCases } from './plural-cases.js';
import { describeSelector, isCategory, type Selector } from './selectors.js';
import { sentenceKey, type Key, type Row, type Sentence, type Table, type Value } from './table.js';

export const MAX_FORMS = 1000;

/** One whole sentence to translate. Its lists have an item for each column. */
export interface Form {
  keys: Key[];
  matches: string[][];
  sourceMatches: string[][];
  /** None for a column that is about no number, or that makes no difference here. */
  samples: (number[] | undefined)[];
  need: Case['need'];
  /** The matches of the forms that it stands for, where a number makes no difference. */
  merged?: string[][][];
  /** Its source text, once `sourceOf` has found it. */
  source?: Sentence;
}

/** What is known of the functions, for the length of one command. */
export class Selection {
  readonly casesOf: PluralCases;
  readonly #functions: Functions;
  readonly #described = new WeakMap<Value, Selector>();

  constructor(functions: Functions, sourceLocale: string) {
    this.#functions = functions;
    this.casesOf = createPluralCases(functions, sourceLocale);
  }

  describe(value: Value): Selector {
    let selector = this.#described.get(value);
    if (!selector)
      this.#described.set(value, (selector = describeSelector(value, this.#functions)));
    return selector;
  }
}

const ONLY_FORM: Form = { keys: [], matches: [], sourceMatches: [], samples: [], need: 'needed' };

const NEEDS: Form['need'][] = ['needed', 'rare', 'unreached'];

export class Grid {
  /** Those that look at one number stand together. */
  readonly columns: Column[] = [];
  readonly forms: Form[] = [ONLY_FORM];
  readonly #source: Table;
  readonly #tables: Table[];
  readonly #isFull: boolean;
  /** For each table, the column of each of its selectors. */
  #places?: Map<Table, number[]>;

  /**
   * Has the selectors and keys of the source and of the translations. Where a translation rounds a
   * number in its own way, its selector takes the place of the one before it.
   * @param isFull Keeps the forms of a number that makes no difference to these tables.
   */
  constructor(
    source: Table,
    translations: Table[],
    locale: string,
    selection: Selection,
    { isFull = false } = {},
  ) {
    this.#isFull = isFull;
    this.#source = source;
    this.#tables = [source, ...translations];
    if (this.#tables.every(({ selectors }) => selectors.length === 0)) return;
    const groups = new Map<string, Column[]>();
    const used = this.#tables.map((table, at) => {
      const columns = this.#addColumns(table, groups, selection);
      if (at === 0) for (const group of groups.values()) this.#chooseCategories(group);
      return columns;
    });
    const lists = Array.from(groups.values(), (group) => {
      this.columns.push(...group);
      const isText = group[0]!.selector.type === 'text';
      return isText ? textCases(group[0]!) : selection.casesOf(group, locale);
    });
    this.#places = new Map(
      this.#tables.map((table, at) => [table, used[at]!.map((each) => this.columns.indexOf(each))]),
    );
    if (lists.reduce((count, { length }) => count * length, 1) > MAX_FORMS)
      throw new MessageError('limit', `It has more than ${MAX_FORMS} forms in ${locale}`);
    this.forms = this.#combine(ONLY_FORM, lists);
  }

  #addColumns(table: Table, groups: Map<string, Column[]>, selection: Selection): Column[] {
    const selectors = table.selectors.map((value) => selection.describe(value));
    const isOwn = (column: Column): boolean =>
      selectors.some(({ identity }) => identity === column.selector.identity);
    return selectors.map((selector, at) => {
      if (!groups.has(selector.subject)) groups.set(selector.subject, []);
      const group = groups.get(selector.subject)!;
      let column = group.find((each) => each.selector.identity === selector.identity);
      if (!column) {
        column = group.find((each) => each.selector.role === selector.role && !isOwn(each));
        if (column) column.selector = selector;
        else group.push((column = { selector, keys: [], hasCategories: false }));
      }
      const keys = new Set(column.keys);
      for (const row of table.rows) {
        const key = row.keys[at];
        if (selector.type !== 'text' && isCategory(key)) column.hasCategories = true;
        else if (key !== undefined) keys.add(key);
      }
      column.keys = [...keys];
      return column;
    });
  }

  /** `1 {{A file}} * {{Files}}` is a plural, though it names no category. Numbered weekdays are not. */
  #chooseCategories(group: Column[]): void {
    if (group.some(({ hasCategories }) => hasCategories)) return;
    const column = group.findLast(({ selector: { type } }) => type !== 'exact' && type !== 'text');
    if (!column) return;
    column.hasCategories =
      column.keys.every((key) => key === '0' || key === '1') ||
      this.#source.rows.some(({ sentence }) => shows(sentence, column));
  }

  #combine(start: Form, [cases, ...rest]: Case[][]): Form[] {
    if (!cases) return [start];
    const branches = cases.map((each) => this.#combine(extend(start, each), rest));
    const isSkipped =
      !this.#isFull &&
      start.keys.length > 0 &&
      this.#isIdle(start.keys.length, cases[0]!.keys.length, branches);
    if (!isSkipped) return branches.flat();
    const last = { ...cases.at(-1)!, samples: undefined, need: 'needed' as const };
    const forms = this.#combine(extend(start, last), rest);
    forms.forEach((form, at) => {
      form.merged = branches.flatMap(({ [at]: each }) => each!.merged ?? [each!.matches]);
    });
    return forms;
  }

  /** Whether a number is not shown and changes no word, as under "Nobody liked your posts". */
  #isIdle(at: number, width: number, branches: Form[][]): boolean {
    const column = this.columns[at]!;
    if (column.selector.type === 'text') return false;
    const sentencesOf = (form: Form): Sentence[] => [
      this.sourceOf(form),
      ...this.#tables.slice(1).map((table) => this.rowOf(table, form)?.sentence ?? []),
    ];
    if (branches.at(-1)!.some((form) => sentencesOf(form).some((each) => shows(each, column))))
      return false;
    const [first, ...others] = branches.map((forms) =>
      JSON.stringify(
        forms.map((form) => [form.keys.slice(at + width), sentencesOf(form).map(sentenceKey)]),
      ),
    );
    return others.every((other) => other === first);
  }

  /** The column of each selector of a table. */
  placesOf(table: Table): number[] {
    return this.#places?.get(table) ?? [];
  }

  /** Whether a table's selectors are the columns' own, so that `rowOf` is exact for it. */
  hasSelectorsOf(table: Table, selection: Selection): boolean {
    return table.selectors.every(
      (value, at) =>
        selection.describe(value).identity ===
        this.columns[this.placesOf(table)[at]!]!.selector.identity,
    );
  }

  /** The row that MF2 selects for a form. There is none only if the table has no fallback. */
  rowOf(table: Table, { matches }: Pick<Form, 'matches'>): Row | undefined {
    if (table.selectors.length === 0) return table.rows[0];
    return bestRow(
      table.rows,
      this.placesOf(table).map((at) => matches[at]!),
    );
  }

  /** The source's text for a form. */
  sourceOf(form: Form): Sentence {
    if (this.#source.selectors.length === 0) return this.#source.rows[0]!.sentence;
    return (form.source ??= this.#findSource(form));
  }

  #findSource({ keys, sourceMatches, samples }: Form): Sentence {
    const { sentence } = this.rowOf(this.#source, { matches: sourceMatches })!;
    // Russian "one" is also 21, so it starts from "{n} files" if the English one is "A file".
    const isWider = (at: number): boolean =>
      isCategory(keys[at]) && (samples[at]?.length ?? 0) > 1 && !shows(sentence, this.columns[at]!);
    if (!keys.some((_, at) => isWider(at))) return sentence;
    const matches = sourceMatches.map((list, at) => (isWider(at) ? ['other'] : list));
    const general = this.rowOf(this.#source, { matches })!.sentence;
    return this.columns.some((column, at) => isWider(at) && shows(general, column))
      ? general
      : sentence;
  }
}

export const shows = (sentence: Sentence, { selector }: Column): boolean =>
  sentence.some(
    (part) => typeof part !== 'string' && part.value && part.value.input === selector.value.input,
  );

const textCases = ({ keys }: Column): Case[] =>
  [...keys, undefined].map((key) => {
    const matches = [key === undefined ? [] : [key]];
    return { keys: [key], matches, sourceMatches: matches, need: 'needed' };
  });

const extend = (form: Form, { keys, matches, sourceMatches, samples, need }: Case): Form => ({
  keys: form.keys.concat(keys),
  matches: form.matches.concat(matches),
  sourceMatches: form.sourceMatches.concat(sourceMatches),
  samples: form.samples.concat(keys.map(() => samples)),
  merged: undefined,
  source: undefined,
  need: NEEDS.indexOf(need) > NEEDS.indexOf(form.need) ? need : form.need,
});

/** MF2's selection: of the rows that match, the best in the first column, then in the second… */
export function bestRow(rows: Row[], matches: string[][]): Row | undefined {
  const rank = ({ keys }: Row, at: number): number =>
    keys[at] === undefined ? matches[at]!.length : matches[at]!.indexOf(keys[at]);
  let best: Row | undefined;
  for (const row of rows) {
    let lead = 0;
    let at = 0;
    for (let own; at < matches.length && (own = rank(row, at)) >= 0; at++)
      lead ||= best ? rank(best, at) - own : 1;
    if (at === matches.length && (lead > 0 || !best)) best = row;
  }
  return best;
}
