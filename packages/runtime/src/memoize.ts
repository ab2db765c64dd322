const MAX_ENTRIES = 500;

/** Caches by a key, by default the arguments' JSON. When full it starts over, which keeps memory flat at little cost. */
export function memoize<Args extends unknown[], Result>(
  create: (...args: Args) => Result,
  keyOf: (args: Args) => string = JSON.stringify,
): (...args: Args) => Result {
  const cache = new Map<string, Result>();
  return (...args) => {
    const key = keyOf(args);
    let result = cache.get(key);
    if (!result) {
      if (cache.size >= MAX_ENTRIES) cache.clear();
      cache.set(key, (result = create(...args)));
    }
    return result;
  };
}
