import { nfc } from './read.js';
import type { Variant } from './types.js';

/** Variants by their keys, one level for each selector. A leaf is a variant's index. */
export type KeyTree = Map<Key, KeyTree | number>;

/** No literal can equal it, and a Map finds it faster than `undefined` or a symbol. */
export const CATCHALL = 0;

type Key = string | typeof CATCHALL;

/**
 * Adds a variant's keys to the tree, and tells whether they are new.
 * @param columns For each selector, a set to which its literal keys are added.
 */
export function addVariant(
  tree: KeyTree,
  keys: Variant['keys'],
  index: number,
  columns?: { keys: Set<string> }[],
): boolean {
  let isNew = false;
  for (let column = 0; column < keys.length; column++) {
    const written = keys[column]!;
    const key = written.type === '*' ? CATCHALL : nfc(written.value);
    let branch = tree.get(key);
    isNew = branch === undefined;
    if (isNew) {
      tree.set(key, (branch = column < keys.length - 1 ? new Map() : index));
      if (key !== CATCHALL) columns?.[column]!.keys.add(key);
    }
    tree = branch as KeyTree;
  }
  return isNew;
}
