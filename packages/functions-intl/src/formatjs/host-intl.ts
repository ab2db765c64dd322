/**
 * The polyfills and their locale data throw without a global `Intl` that has `getCanonicalLocales`.
 * An engine that lacks it gets one before they load. Our tags are canonical already.
 */
function ensureIntl(): Partial<typeof Intl> {
  const intl: Partial<typeof Intl> = (globalThis.Intl ??= {} as typeof Intl);
  intl.getCanonicalLocales ??= (locales = []) => [locales].flat();
  return intl;
}

export const hostIntl = ensureIntl();
