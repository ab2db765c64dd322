// Makes a table of a grid's forms, without the rows and columns that say nothing.
import { bestRow, type Form, type Grid } from './grid.js';
import { isCategory } from './selectors.js';
import { sentenceKey, type Row, type Sentence, type Table } from './table.js';

export interface Cell {
  form: Form;
  sentence: Sentence;
  /** The translator did not choose this text, so it needs no variant if another gives the same. */
  isFiller: boolean;
}

export const isSameTable = (first: Table, second: Table): boolean =>
  first.selectors.length + second.selectors.length === 0 &&
  sentenceKey(first.rows[0]!.sentence) === sentenceKey(second.rows[0]!.sentence);

const toRow = ({ form, sentence }: Cell): Row => ({ keys: form.keys, sentence });

/** @param before The translation in the catalogue, which may have done without a selector. */
export function finishTable(grid: Grid, cells: Cell[], before?: Table): Table {
  if (grid.columns.length === 0) return { selectors: [], rows: [toRow(cells[0]!)], declared: [] };
  const expected = cells.map(({ sentence }) => sentenceKey(sentence));
  const servesAll = (rows: Row[]): boolean =>
    cells.every(
      ({ form }, at) =>
        form.need === 'unreached' ||
        (form.merged ?? [form.matches]).every((matches) => {
          const row = bestRow(rows, matches);
          return row && sentenceKey(row.sentence) === expected[at];
        }),
    );

  let rows = cells.map(toRow);
  const tryRows = (fewer: Row[]): void => {
    if (fewer.length < rows.length && servesAll(fewer)) rows = fewer;
  };
  const isOptional = ({ form, isFiller }: Cell): boolean =>
    (isFiller || form.need === 'rare') && form.keys.some(isCategory);
  if (cells.some(isOptional)) tryRows(cells.filter((cell) => !isOptional(cell)).map(toRow));

  const usedBefore = before && grid.placesOf(before);
  const kept = grid.columns.flatMap(({ selector, hasCategories }, at) => {
    // Plural forms that read alike stay: they show that the translator has thought of them.
    const showsThought =
      hasCategories && selector.type !== 'text' && (usedBefore?.includes(at) ?? true);
    if (!showsThought) tryRows(rows.filter(({ keys }) => keys[at] === undefined));
    return rows.some(({ keys }) => keys[at] !== undefined) ? [at] : [];
  });
  return {
    selectors: kept.map((at) => grid.columns[at]!.selector.value),
    rows: rows.map(({ keys, sentence }) => ({ keys: kept.map((at) => keys[at]), sentence })),
    declared: [],
  };
}
