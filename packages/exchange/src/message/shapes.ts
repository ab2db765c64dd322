// A table that was rebuilt from a returned file gets a shape too, which the fast paths go by.
import { Memo } from '../memo.js';
import type { Table } from './table.js';

/** Gives a function that adds its shape to a table. */
export function createShaper(): (table: Table) => Table {
  const shapes = new Memo<Table>();
  return (table) => {
    const { selectors, rows, declared } = table;
    // One text has no syntax that could be shared.
    if (selectors.length === 0 && rows[0]!.sentence.every((part) => typeof part === 'string'))
      return { selectors, rows, declared, shape: undefined, fingerprint: undefined };
    let memo = shapes.at(selectors.length);
    for (const value of selectors) memo = memo.at(value);
    for (const { keys, sentence } of rows) {
      for (const key of keys) memo = memo.at(key);
      memo = memo.at(sentence.length);
      for (const part of sentence) memo = memo.at(typeof part === 'string' ? '' : part);
    }
    return { selectors, rows, declared, shape: (memo.value ??= table), fingerprint: undefined };
  };
}
