// The forms that a message needs in one language: every case of each selector with every case of
// the others. No form falls back to another, so each can be translated by itself.
import { MessageError } from '@mf2kit/model';
import type { Functions } from '@mf2kit/runtime';
import { Memo } from '../memo.js';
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
  /** The index of the row with its source text, once `sourceOf` has found it. */
  sourceRow?: number;
  /** For each table, the index of its row, once `rowOf` has found it. */
  rows: (number | undefined)[];
  /** Once `describeForm` has written it. */
  description?: string;
}

/** A grid without the texts of its tables. */
export interface Layout {
  columns: Column[];
  forms: Form[];
  reached: Form[];
  /** For each table, the column of each of its selectors. */
  places: number[][];
}

/** What is known of the functions, for the length of one command. */
export class Selection {
  readonly casesOf: PluralCases;
  readonly layouts = new Memo<Layout>();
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

const ONLY_FORM: Form = {
  keys: [],
  matches: [],
  sourceMatches: [],
  samples: [],
  need: 'needed',
  rows: [],
};
const NO_CHOICE: Layout = { columns: [], forms: [ONLY_FORM], reached: [ONLY_FORM], places: [] };

const NEEDS: Form['need'][] = ['needed', 'rare', 'unreached'];

export class Grid {
  readonly layout: Layout;
  /** Whether other texts in the same tables might give other forms. */
  dependsOnText = false;
  readonly #source: Table;
  readonly #tables: Table[];
  readonly #isFull: boolean;

  /**
   * Has the selectors and keys of the source and of the translations. Where a translation rounds a
   * number in its own way, its selector takes the place of the one before it.
   * @param isFull Keeps the forms of a number that makes no difference to these tables.
   * @param layout That of a grid whose tables differ from these only in their text.
   */
  constructor(
    source: Table,
    translations: Table[],
    locale: string,
    selection: Selection,
    isFull = false,
    layout?: Layout,
  ) {
    this.#isFull = isFull;
    this.#source = source;
    this.#tables = [source, ...translations];
    this.layout = layout ?? NO_CHOICE;
    if (layout || this.#tables.every(({ selectors }) => selectors.length === 0)) return;
    this.layout = { columns: [], forms: [], reached: [], places: [] };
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
    this.layout.places = used.map((columns) => columns.map((each) => this.columns.indexOf(each)));
    if (lists.reduce((count, { length }) => count * length, 1) > MAX_FORMS)
      throw new MessageError('limit', `It has more than ${MAX_FORMS} forms in ${locale}`);
    this.layout.forms = this.#combine(ONLY_FORM, lists);
    this.layout.reached = this.forms.filter(({ need }) => need !== 'unreached');
  }

  /** Those that look at one number stand together. */
  get columns(): Column[] {
    return this.layout.columns;
  }

  get forms(): Form[] {
    return this.layout.forms;
  }

  /** The forms that some value selects. */
  get reached(): Form[] {
    return this.layout.reached;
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
    if (branches.at(-1)!.some((form) => shows(this.sourceOf(form), column))) return false;
    this.dependsOnText = true;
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
    return this.layout.places[this.#tables.indexOf(table)] ?? [];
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
  rowOf(table: Table, form: Form): Row | undefined {
    const { selectors, rows } = table;
    if (selectors.length === 0) return rows[0];
    const at = this.#tables.indexOf(table);
    const index = (form.rows[at] ??= rows.indexOf(this.select(table, form.matches)!));
    return index < 0 ? undefined : rows[index];
  }

  /** The one of some rows of a table that MF2 selects, given the keys that match in each column. */
  select(table: Table, matches: string[][], rows: Row[] = table.rows): Row | undefined {
    return bestRow(
      rows,
      this.placesOf(table).map((at) => matches[at]!),
    );
  }

  /** The source's text for a form. */
  sourceOf(form: Form): Sentence {
    const { selectors, rows } = this.#source;
    if (selectors.length === 0) return rows[0]!.sentence;
    return rows[(form.sourceRow ??= rows.indexOf(this.#findSource(form)))]!.sentence;
  }

  #findSource({ keys, sourceMatches, samples }: Form): Row {
    const row = this.select(this.#source, sourceMatches)!;
    // Russian "one" is also 21, so it starts from "{n} files" if the English one is "A file".
    const isWider = (at: number): boolean =>
      isCategory(keys[at]) &&
      (samples[at]?.length ?? 0) > 1 &&
      !shows(row.sentence, this.columns[at]!);
    if (!keys.some((_, at) => isWider(at))) return row;
    const matches = sourceMatches.map((list, at) => (isWider(at) ? ['other'] : list));
    const general = this.select(this.#source, matches)!;
    return this.columns.some((column, at) => isWider(at) && shows(general.sentence, column))
      ? general
      : row;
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
  sourceRow: undefined,
  rows: [],
  description: undefined,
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
