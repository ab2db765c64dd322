import type { Numbered } from '../read/terms.js';

const PAGE_BITS = 10;
const PAGE_SIZE = 1 << PAGE_BITS;

/** A map from terms, by their numbers. With the terms of a large app, a `Map` takes several times as long. */
export class TermMap<Value> {
  /** In pages, since an editor asks about few terms, whose numbers are far apart. */
  readonly #pages: ((Value | undefined)[] | undefined)[] = [];

  get({ serial }: Numbered): Value | undefined {
    return this.#pages[serial >>> PAGE_BITS]?.[serial % PAGE_SIZE];
  }

  set({ serial }: Numbered, value: Value): void {
    // oxlint-disable-next-line unicorn/no-new-array
    (this.#pages[serial >>> PAGE_BITS] ??= new Array(PAGE_SIZE))[serial % PAGE_SIZE] = value;
  }
}
