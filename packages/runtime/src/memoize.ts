const MAX_ENTRIES = 500;
const MAX_KEY_CHARACTERS = 250_000;

/**
 * Caches what is costly to make, such as an `Intl` formatter, by a key: by default the arguments'
 * JSON. When the cache is full it starts over, which keeps memory flat.
 */
export function memoize<Args extends unknown[], Result>(
  create: (...args: Args) => Result,
  keyOf: (...args: Args) => string = (...args) => JSON.stringify(args),
): (...args: Args) => Result {
  const cache = new Map<string, Result>();
  let characters = 0;
  return (...args) => {
    const key = keyOf(...args);
    let result = cache.get(key);
    if (!result && !cache.has(key)) {
      result = create(...args);
      if (cache.size >= MAX_ENTRIES || characters > MAX_KEY_CHARACTERS) {
        cache.clear();
        characters = 0;
      }
      cache.set(key, result);
      characters += `${key}`.length;
    }
    return result as Result;
  };
}
