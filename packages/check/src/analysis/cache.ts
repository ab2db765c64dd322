const MAX_ENTRIES = 5000;

/** A cache that empties itself when it is full, so memory does not grow with the catalogue. */
export class Cache<Value> {
  readonly #entries = new Map<string, Value>();

  get(key: string, create: () => Value): Value {
    let value = this.#entries.get(key);
    if (value === undefined) {
      value = create();
      if (this.#entries.size >= MAX_ENTRIES) this.#entries.clear();
      this.#entries.set(key, value);
    }
    return value;
  }
}
