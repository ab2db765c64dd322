import type { Result, Scope } from './call.js';

type ClassName = 'NumberFormat' | 'PluralRules' | 'DateTimeFormat' | 'ListFormat';

const MAX_CACHED = 500;
const cache = /* @__PURE__ */ new Map<string, unknown>();

/** A cached `Intl` object. When the cache is full it starts over, which keeps memory flat. */
export function intl<Name extends ClassName>(
  name: Name,
  locale: string,
  options?: object,
): InstanceType<(typeof Intl)[Name]> {
  let key = name + locale;
  for (const option in options) key += option + options[option as never];
  if (cache.size > MAX_CACHED) cache.clear();
  // A language that the host lacks gets English, not the host's language.
  if (!cache.has(key))
    cache.set(key, new (Intl[name] as typeof Intl.NumberFormat)([locale, 'en'], options));
  return cache.get(key) as never;
}

/** The result for a number or a date, whose text runs in the locale's direction. */
export const localized = (
  scope: Scope,
  value: unknown,
  printer: Intl.NumberFormat | Intl.DateTimeFormat,
  text?: string | false | null,
  key?: string | number,
  category?: string,
): Result => ({
  value,
  text: text || printer.format(value as number),
  key,
  category,
  printer,
  isolate: scope.dir === 'rtl' ? '\u2067' : '',
});
