// A fast path of `new Grid`. Messages with the same selectors and keys need the same forms.
import { Grid, type Selection } from './grid.js';
import type { Table } from './table.js';

export function sharedGrid(
  source: Table,
  translations: Table[],
  locale: string,
  selection: Selection,
  isFull = false,
): Grid {
  const hasSelectors =
    source.selectors.length > 0 || translations.some(({ selectors }) => selectors.length > 0);
  if (!hasSelectors || !source.shape)
    return new Grid(source, translations, locale, selection, isFull);
  let memo = selection.layouts.at(locale).at(isFull).at(source.shape);
  for (const { shape, selectors, rows } of translations) {
    memo = memo.at(shape ?? selectors.length);
    if (shape) continue;
    for (const value of selectors) memo = memo.at(value);
    memo = memo.at(rows.length);
    for (const { keys } of rows) for (const key of keys) memo = memo.at(key);
  }
  const grid = new Grid(source, translations, locale, selection, isFull, memo.value);
  if (!grid.dependsOnText) memo.value ??= grid.layout;
  return grid;
}
