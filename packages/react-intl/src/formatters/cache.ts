import type { Formatters } from '../types.js';

const MAX_CACHED = 500;
const cache = /* @__PURE__ */ new Map<string, unknown>();

type Constructor = new (locale: unknown, options: unknown) => unknown;

/** When the cache is full it starts over, which keeps memory flat. */
const cached =
  (name: string) =>
  (locale?: string | string[], options?: object): never => {
    let key = name + locale;
    for (const option in options) key += ` ${option}=${options[option as never]}`;
    if (!cache.has(key)) {
      if (cache.size >= MAX_CACHED) cache.clear();
      // The class is looked up late, since an app may load a polyfill after this module.
      const Class = (Intl as unknown as Record<string, Constructor | undefined>)[name];
      if (!Class) throw new Error(`This host has no Intl.${name}; load a polyfill`);
      cache.set(key, new Class(locale, options));
    }
    return cache.get(key) as never;
  };

export const intlObjects: Formatters = {
  getDateTimeFormat: /* @__PURE__ */ cached('DateTimeFormat'),
  getNumberFormat: /* @__PURE__ */ cached('NumberFormat'),
  getRelativeTimeFormat: /* @__PURE__ */ cached('RelativeTimeFormat'),
  getPluralRules: /* @__PURE__ */ cached('PluralRules'),
  getListFormat: /* @__PURE__ */ cached('ListFormat'),
  getDisplayNames: /* @__PURE__ */ cached('DisplayNames'),
  getDurationFormat: /* @__PURE__ */ cached('DurationFormat'),
};
