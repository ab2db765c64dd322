const MAX_ENTRIES = 500;

/** Caches by a key, by default the arguments' JSON. When full it starts over, which keeps memory flat. */
export function memoize<Args extends unknown[], Result>(
  create: (...args: Args) => Result,
  keyOf: (...args: Args) => string = (...args) => JSON.stringify(args),
): (...args: Args) => Result {
  const cache = new Map<string, Result>();
  return (...args) => {
    const key = keyOf(...args);
    let result = cache.get(key);
    if (!result) {
      if (cache.size >= MAX_ENTRIES) cache.clear();
      cache.set(key, (result = create(...args)));
    }
    return result;
  };
}

/** A key for locales and checked `Intl` options, none of which holds a space. It beats JSON by far. */
export function intlKey(locales: readonly string[], options: object, extra?: string): string {
  let key = locales.length === 1 ? locales[0]! : `${locales}`;
  for (const name in options) {
    const value = options[name as never];
    if (value !== undefined && value !== 'best fit') key += ` ${name}${value}`;
  }
  return extra === undefined ? key : `${key}|${extra}`;
}
