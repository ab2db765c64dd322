// Cached formatters for the function packages. A language that the host lacks gets English.
import { memoize } from './memoize.js';

export const numberFormat = /* @__PURE__ */ memoize(
  (locales: readonly string[], options: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat([...locales, 'en'], options),
);

export const listFormat = /* @__PURE__ */ memoize(
  (locales: readonly string[], options: Intl.ListFormatOptions) =>
    new Intl.ListFormat([...locales, 'en'], options),
);
