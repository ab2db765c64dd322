import { covers, type Key } from './rows.js';

interface Ranked {
  keys: Key[];
  /** Equal for rows that have the same text. */
  id: number;
}

/** The search is cubic at worst, so a longer list is left as it is. */
const MAX_ROWS = 300;

/** The keys of the values that match both, if any do. */
function overlap(first: Key[], second: Key[]): Key[] | undefined {
  const both = first.map((key, column) => key ?? second[column]);
  return covers(second, both) ? both : undefined;
}

/** Whether every value that picks `row` would, without it, pick a row with the same text. */
function isNeedless(row: Ranked, rows: readonly Ranked[]): boolean {
  for (const later of rows.slice(rows.indexOf(row) + 1)) {
    const both = later.id !== row.id && overlap(row.keys, later.keys);
    if (both && rows.find((each) => each !== row && covers(each.keys, both)) === later)
      return false;
  }
  return true;
}

/** @param rows Best first, and ending in the catch-all. */
export function dropNeedless<Row extends Ranked>(rows: Row[]): Row[] {
  if (rows.length > MAX_ROWS) return rows;
  for (let before = Infinity; rows.length < before;) {
    before = rows.length;
    for (const row of rows.slice(0, -1))
      if (isNeedless(row, rows)) rows = rows.filter((each) => each !== row);
  }
  return rows;
}
