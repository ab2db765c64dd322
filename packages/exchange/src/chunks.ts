const CHUNK_LENGTH = 16_384;

/** Collects a large text as UTF-8. Kept as strings, its many small parts would burden the collector. */
export class Chunks {
  readonly #done: Uint8Array[] = [];
  #text: string;

  constructor(start: string) {
    this.#text = start;
  }

  add(text: string): void {
    this.#text += text;
    if (this.#text.length < CHUNK_LENGTH) return;
    this.#done.push(Buffer.from(this.#text));
    this.#text = '';
  }

  finish(end: string): Uint8Array {
    return Buffer.concat([...this.#done, Buffer.from(this.#text + end)]);
  }
}
