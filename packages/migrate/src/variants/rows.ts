import type { Declaration, Message, Pattern } from '@mf2kit/model';
import { variable } from '../nodes.js';

/** `undefined` is the catch-all. */
export type Key = string | undefined;

/** A variant, with a key for each column. */
export interface Row<Value> {
  keys: Key[];
  value: Value;
}

export const PLURAL_CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Whether `wide` matches whenever `narrow` does. */
export const covers = (wide: readonly Key[], narrow: readonly Key[]): boolean =>
  wide.every((key, column) => key === undefined || key === narrow[column]);

/**
 * Groups the columns into selectors. A column with no key needs no selector. A number's exact keys
 * share one with its categories in the next column, unless some row has a key in both.
 * @param canShare Whether two columns test the same number, the first by its exact value.
 */
export function groupColumns(
  rows: readonly Row<unknown>[],
  canShare: (exact: number, category: number) => boolean,
): number[][] {
  const groups: number[][] = [];
  rows[0]!.keys.forEach((_, column) => {
    if (rows.every(({ keys }) => keys[column] === undefined)) return;
    const last = groups.at(-1);
    const isShared =
      last?.length === 1 &&
      canShare(last[0]!, column) &&
      rows.every(({ keys }) => keys[column] === undefined || keys[last[0]!] === undefined);
    if (isShared) last.push(column);
    else groups.push([column]);
  });
  return groups;
}

/** @param selectors The variable of each group. */
export function toMessage(
  declarations: Declaration[],
  selectors: readonly string[],
  groups: readonly number[][],
  rows: readonly Row<Pattern>[],
): Message {
  if (groups.length === 0) return { type: 'message', declarations, pattern: rows[0]!.value };
  const variants = rows.map(({ keys, value }) => ({
    keys: groups.map((columns) => {
      const key = columns.map((column) => keys[column]).find((each) => each !== undefined);
      return key === undefined ? { type: '*' as const } : { type: 'literal' as const, value: key };
    }),
    value,
  }));
  return { type: 'select', declarations, selectors: selectors.map(variable), variants };
}
