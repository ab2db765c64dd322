// The opt-in for messages that are in no converted catalogue. Only this entry brings an MF1 parser.
import { IntlMessageFormat, type Formats } from 'intl-messageformat';
import { intlObjects } from './formatters/cache.js';
import { toChunks, toNode } from './message/nodes.js';
import type { Generated, MessageSettings } from './types.js';

/** The most characters of messages and settings that are kept parsed. */
const MAX_CACHED = 500_000;
const cache = /* @__PURE__ */ new Map<string, IntlMessageFormat>();
let cachedLength = 0;

function parsed(message: unknown, settings: MessageSettings): IntlMessageFormat {
  const { locale, formats, timeZone, ignoreTag } = settings;
  const key = JSON.stringify([message, locale, formats, timeZone, ignoreTag]);
  let format = cache.get(key);
  if (format) return format;
  format = new IntlMessageFormat(message as string, locale, formats as Formats, {
    ignoreTag,
    formatters: {
      ...intlObjects,
      getDateTimeFormat: (locales, options) =>
        intlObjects.getDateTimeFormat(locales as string, { timeZone, ...options }),
    } as NonNullable<NonNullable<ConstructorParameters<typeof IntlMessageFormat>[3]>['formatters']>,
  });
  cachedLength += key.length;
  if (cachedLength > MAX_CACHED) {
    cache.clear();
    cachedLength = key.length;
  }
  cache.set(key, format);
  return format;
}

/** For generated code only. */
export const formatMF1: NonNullable<Generated['formatMF1']> = (message, values, settings) => {
  const keyed = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'function' ? (chunks: unknown[]) => value(toChunks(chunks)) : value,
  ]);
  return toNode([parsed(message, settings).format(Object.fromEntries(keyed))]);
};
