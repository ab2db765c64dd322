import type { Pack } from '@mf2kit/packed';

export type Entry = Exclude<Pack['table'][number], readonly []>;
export type PackedMessage = Pack['messages'][string];

/** The entries that some messages refer to, each written once. */
export class Table {
  readonly entries: Entry[] = [];
  readonly #indexes = new Map<string, number>();

  /** Gives the index of the entry. */
  add(entry: Entry): number {
    const fields = entry.slice(0, entry.findLastIndex((field) => field !== undefined) + 1);
    const json = JSON.stringify(fields);
    let index = this.#indexes.get(json);
    if (index === undefined) {
      index = this.entries.push(JSON.parse(json) as Entry) - 1;
      this.#indexes.set(json, index);
    }
    return index;
  }
}
