// What a returned translation is compared with: the one in the catalogue, and the source.
import { MessageError } from '@mf2kit/model';
import { sharedGrid } from './fast-grid.js';
import { isSameTable } from './finish.js';
import type { Form, Grid, Selection } from './grid.js';
import type { Master } from './master.js';
import { showPlaceholder } from './pieces.js';
import { fingerprintOfTable } from './read.js';
import {
  placeholdersIn,
  sentenceKey,
  textTable,
  type Placeholder,
  type Sentence,
  type Table,
} from './table.js';

/** A message, and the language that it is translated into. */
export interface Setting {
  master: Master;
  locale: string;
  sourceLocale: string;
  selection: Selection;
}

export const gridOf = ({ master, locale, selection }: Setting, ...translations: Table[]): Grid =>
  sharedGrid(master.table, translations, locale, selection);

/** Whether two translations print the same for all values. */
export function printsAlike(setting: Setting, first: Table, second: Table): boolean {
  if (first === second || isSameTable(first, second)) return true;
  const grid = gridOf(setting, first, second);
  const textOf = (table: Table, form: Form): string =>
    sentenceKey(grid.rowOf(table, form)!.sentence);
  return (
    grid.hasSelectorsOf(first, setting.selection) &&
    grid.reached.every((form) => textOf(first, form) === textOf(second, form))
  );
}

/** A fingerprint of a translation's sentences, which is the same after a trip that changes none. */
export function wordingOf(grid: Grid, translation: Table): string {
  if (grid.columns.length === 0) return fingerprintOfTable(translation);
  const texts = grid.reached.map((form) => sentenceKey(grid.rowOf(translation, form)!.sentence));
  return fingerprintOfTable(textTable([...new Set(texts)].sort().join('\0\0\0')));
}

export interface Mismatch {
  form: Form;
  error: MessageError;
}

/**
 * The first form that drops a placeholder of its source text, or invents markup.
 * @param before Forms that read as they do in this translation are not looked at.
 */
export function findMismatch(
  grid: Grid,
  master: Master,
  translation: Table,
  before?: Table,
): Mismatch | undefined {
  for (const form of grid.reached) {
    const { sentence } = grid.rowOf(translation, form)!;
    if (hasSamePlaceholders(sentence, grid.sourceOf(form))) continue;
    const has = placeholdersIn(sentence);
    const needs = placeholdersIn(grid.sourceOf(form));
    if (before && sentenceKey(grid.rowOf(before, form)!.sentence) === sentenceKey(sentence))
      continue;
    const { names } = master;
    const keys = new Set(has.map(({ key }) => key));
    const neededKeys = new Set(needs.map(({ key }) => key));
    // A translation may show the same thing with other options.
    const substitutes = new Set(has.filter(({ key }) => !neededKeys.has(key)).map(subjectOf));
    const dropped = needs.find(
      (each) =>
        !keys.has(each.key) && !substitutes.has(subjectOf(each)) && !isImplied(each, grid, form),
    );
    if (dropped) {
      const reason = `It drops ${showPlaceholder(dropped, names)}, which the source has`;
      return { form, error: new MessageError('dropped-placeholder', reason) };
    }
    const known = new Set(Array.from(names.all.values(), ({ markup }) => markup?.name));
    const invented = has.find(({ markup }) => markup && !known.has(markup.name));
    if (invented) {
      const reason = `The source has no <${invented.markup!.name}>`;
      return { form, error: new MessageError('invented-placeholder', reason) };
    }
  }
  return undefined;
}

function hasSamePlaceholders(first: Sentence, second: Sentence): boolean {
  let at = 0;
  for (const part of first) {
    if (typeof part === 'string') continue;
    if (typeof second[at] === 'string') at++;
    if ((second[at++] as Placeholder | undefined)?.key !== part.key) return false;
  }
  return at + Number(typeof second[at] === 'string') === second.length;
}

const subjectOf = ({ key, value, markup }: Placeholder): string =>
  markup ? `#${markup.kind} ${markup.name}` : (value!.input ?? `:${value!.call?.name ?? key}`);

/** A form for one number alone may say it in a word: "a file", or the dual of Arabic. */
const isImplied = ({ value }: Placeholder, { columns }: Grid, { keys, samples }: Form): boolean =>
  columns.some(
    ({ selector }, at) =>
      value?.input !== undefined &&
      selector.value.input === value.input &&
      (samples[at] ? samples[at].length === 1 : keys[at] !== undefined),
  );
