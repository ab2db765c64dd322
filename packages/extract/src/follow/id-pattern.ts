// A computed id is a pattern: its known text, with a mark for each part that is not known.

export const ANY = '\0';

export const isPattern = (id: string): boolean => id.includes(ANY);

/** True for a pattern such as `*` or `*.*`, which says nothing about the id. */
export const isUnknowable = (id: string): boolean => isPattern(id) && !/[\p{L}\p{N}]/u.test(id);

export const quoted = (id: string): string => JSON.stringify(id.replace(/\0+/g, '*'));

export function matcherOf(pattern: string): (id: string) => boolean {
  const [first = '', ...middle] = pattern.split(ANY);
  const last = middle.pop();
  if (last === undefined) return (id) => id === first;
  return (id) => {
    if (!id.startsWith(first) || !id.endsWith(last)) return false;
    let at = first.length;
    for (const piece of middle) {
      at = id.indexOf(piece, at);
      if (at < 0) return false;
      at += piece.length;
    }
    return at <= id.length - last.length;
  };
}

/** Each way to cut an id after a dot: `a.b.c` gives `a.` with `b.c`, and `a.b.` with `c`. */
export function* cutsOf(id: string): Generator<[scope: string, rest: string]> {
  for (let at = id.indexOf('.'); at >= 0; at = id.indexOf('.', at + 1))
    yield [id.slice(0, at + 1), id.slice(at + 1)];
}

/** Ids and patterns, against which many ids are tested. */
export class IdSet {
  readonly #all = new Set<string>();
  readonly #matchers: ((id: string) => boolean)[] = [];

  add(id: string): void {
    if (this.#all.has(id)) return;
    this.#all.add(id);
    if (isPattern(id)) this.#matchers.push(matcherOf(id));
  }

  has(id: string): boolean {
    return this.#all.has(id) || this.#matchers.some((matches) => matches(id));
  }
}
