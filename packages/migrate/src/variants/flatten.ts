import { MessageError } from '@mf2kit/model';
import { dropNeedless } from './drop-needless.js';
import type { Key, Row } from './rows.js';

/** How an old message chooses its text. A column is one test, and at most one of its keys matches. */
export interface Decider<State, Value> {
  /** The lowest column that still matters, and its keys. */
  next(state: State): [column: number, keys: Iterable<string>] | undefined;
  /** What is left to decide once a column has this key, or none of its keys. */
  choose(state: State, column: number, key: Key): State;
  /** The outcome, as JSON data, once no column matters. */
  outcome(state: State): Value;
}

/** Trees with the same `id` choose the same outcome for all values. */
type Tree<Value> = { id: number } & (
  | { value: Value; branches?: undefined }
  | { column: number; branches: [Key, Tree<Value>][] }
);

const MAX_VARIANTS = 10_000;
/** This also limits the recursion. A number with exact keys and categories takes two columns. */
const MAX_COLUMNS = 200;
/** Outcomes that turn out equal are merged, so the search may see more than the result keeps. */
const MAX_OUTCOMES = 5 * MAX_VARIANTS;
const MAX_OUTCOME_SIZE = 30_000_000;

function tooLarge(need: string): never {
  throw new MessageError('limit', `The converted message would need more than ${need}`, {
    suggestion: 'split it into several messages',
  });
}

export function checkSize(variants: number, columns: number): void {
  if (variants > MAX_VARIANTS) tooLarge('10,000 variants');
  if (columns > MAX_COLUMNS) tooLarge(`${MAX_COLUMNS / 2} selectors`);
}

/**
 * Lists variants from which MF2 picks what the decider picks. MF2 compares keys from left to right.
 * That is the same as walking a tree that tests the columns in that order, if every node of the
 * tree has a catch-all branch.
 */
export function flatten<State, Value>(
  decider: Decider<State, Value>,
  start: State,
  columnCount: number,
): Row<Value>[] {
  checkSize(0, columnCount);
  const ids = new Map<string, number>();
  const idOf = (text: string): number => ids.get(text) ?? ids.set(text, ids.size).size - 1;
  let outcomes = 0;
  let size = 0;

  function buildTree(state: State): Tree<Value> {
    const next = decider.next(state);
    if (!next) {
      const value = decider.outcome(state);
      const text = JSON.stringify(value);
      if (++outcomes > MAX_OUTCOMES) tooLarge('10,000 variants');
      if ((size += text.length) > MAX_OUTCOME_SIZE) tooLarge('1,000,000 characters');
      return { id: idOf(text), value };
    }
    const [column, keys] = next;
    const otherwise = buildTree(decider.choose(state, column, undefined));
    const branches = [...keys]
      .map((key): [Key, Tree<Value>] => [key, buildTree(decider.choose(state, column, key))])
      .filter(([, tree]) => tree.id !== otherwise.id);
    if (branches.length === 0) return otherwise;
    branches.push([undefined, otherwise]);
    const shape = branches.map(([key, { id }]) => JSON.stringify([key, id])).sort();
    return { id: idOf(`?${column}${shape}`), column, branches };
  }

  const rows: (Row<Value> & { id: number })[] = [];
  function list(tree: Tree<Value>, keys: Key[]): void {
    if (!tree.branches) rows.push({ keys, value: tree.value, id: tree.id });
    else for (const [key, branch] of tree.branches) list(branch, keys.with(tree.column, key));
  }
  list(buildTree(start), Array.from({ length: columnCount }));
  checkSize(rows.length, columnCount);
  return dropNeedless(rows);
}
