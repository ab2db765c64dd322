import { nfc } from './read.js';
import type { Variant } from './types.js';

/** Variants by their keys, one level for each selector. A leaf is a variant's index. */
export type KeyTree = Map<Key, KeyTree | number>;

/** No literal can equal it, and a Map finds it faster than `undefined` or a symbol. */
export const CATCHALL = 0;

type Key = string | typeof CATCHALL;

export const keyOf = (key: Variant['keys'][number]): Key =>
  key.type === '*' ? CATCHALL : nfc(key.value);

/** Tells whether the keys are new. */
export function addVariant(tree: KeyTree, keys: Variant['keys'], index: number): boolean {
  const last = keys.length - 1;
  for (let column = 0; column < last; column++) {
    const key = keyOf(keys[column]!);
    let branch = tree.get(key);
    if (!branch) tree.set(key, (branch = new Map()));
    tree = branch as KeyTree;
  }
  return tree.size < tree.set(keyOf(keys[last]!), index).size;
}
