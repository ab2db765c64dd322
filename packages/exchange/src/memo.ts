/** A cache whose key is a path of values, each compared by identity. */
export class Memo<Value> {
  value: Value | undefined;
  // Most paths never branch, and need no map.
  #firstKey: unknown;
  #first: Memo<Value> | undefined;
  #others: Map<unknown, Memo<Value>> | undefined;

  at(key: unknown): Memo<Value> {
    if (!this.#first) {
      this.#firstKey = key;
      return (this.#first = new Memo());
    }
    if (key === this.#firstKey) return this.#first;
    this.#others ??= new Map();
    let next = this.#others.get(key);
    if (!next) this.#others.set(key, (next = new Memo()));
    return next;
  }
}
