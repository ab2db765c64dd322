// Rewrites first-match variants so that best-match selection picks the same one.
import type { Pattern } from '@mf2kit/model';
import { flatten, type Decider } from '../variants/flatten.js';
import { covers, groupColumns, PLURAL_CATEGORIES, type Key, type Row } from '../variants/rows.js';

export interface Reordered {
  rows: Row<Pattern>[];
  /** The columns of each new selector. */
  groups: number[][];
}

// Each old selector has two columns: one for its exact keys, and one for its plural categories.
const columnsOf = (selector: number): number[] => [2 * selector, 2 * selector + 1];
export const selectorOfColumn = (column: number): number => Math.floor(column / 2);

/** Up to this many variants are compared in pairs, to see whether they can stay as they are. */
const MAX_COMPARED = 300;

/** A number matches an exact key and a category at once, so each kind gets a column. */
const splitKeys = (keys: Key[], isNumeric: readonly boolean[]): Key[] =>
  keys.flatMap((key, index) =>
    isNumeric[index] && PLURAL_CATEGORIES.includes(key!) ? [undefined, key] : [key, undefined],
  );

/** Whether best-match selection takes `earlier` whenever both variants match. */
function outranks(earlier: Key[], later: Key[]): boolean {
  const clashes = earlier.some((key, at) => key !== undefined && key !== (later[at] ?? key));
  return clashes || later[earlier.findIndex((key, at) => key !== later[at])] === undefined;
}

const firstMatch: Decider<Row<Pattern>[], Pattern> = {
  next(rows) {
    const column = rows[0]!.keys.findIndex((_, at) =>
      rows.some(({ keys }) => keys[at] !== undefined),
    );
    return column < 0
      ? undefined
      : [column, new Set(rows.flatMap(({ keys }) => keys[column] ?? []))];
  },
  choose(rows, column, key) {
    const left: Row<Pattern>[] = [];
    for (const { keys, value } of rows) {
      if (keys[column] !== undefined && keys[column] !== key) continue;
      left.push({ keys: keys.with(column, undefined), value });
      if (left.at(-1)!.keys.every((each) => each === undefined)) break;
    }
    return left;
  },
  outcome: (rows) => rows[0]!.value,
};

/** The variants that can never be chosen, because an earlier one always matches first. */
export function findUnreachable(variants: readonly Row<Pattern>[]): Set<Row<Pattern>> {
  const seen = new Set<string>();
  const wide: Key[][] = [];
  return new Set(
    variants.filter(({ keys }) => {
      const id = JSON.stringify(keys);
      if (seen.has(id) || wide.some((earlier) => covers(earlier, keys))) return true;
      seen.add(id);
      if (keys.includes(undefined)) wide.push(keys);
      return false;
    }),
  );
}

/** @param variants Only those that can be chosen. */
export function reorder(
  variants: readonly Row<Pattern>[],
  isNumeric: readonly boolean[],
): Reordered {
  const split = variants.map(({ keys, value }) => ({ keys: splitKeys(keys, isNumeric), value }));
  const canStay =
    split.length <= MAX_COMPARED &&
    split.every(({ keys }, at) => split.slice(at + 1).every((later) => outranks(keys, later.keys)));
  if (canStay) return { rows: split, groups: isNumeric.map((_, index) => columnsOf(index)) };
  const rows = flatten(firstMatch, split, 2 * isNumeric.length);
  return {
    rows,
    groups: groupColumns(
      rows,
      (first, second) => selectorOfColumn(first) === selectorOfColumn(second),
    ),
  };
}
