// How a URL and a cookie name a locale.
import { locales, settings } from '@mf2kit/next/catalog';

/** The cookie that remembers the user's choice. */
export const LOCALE_COOKIE = 'NEXT_LOCALE';

/** The catalogue's spelling of a locale, if it has that locale. */
export const findLocale = (name: string | null | undefined): string | undefined =>
  locales.find((each) => each.toLowerCase() === name?.toLowerCase());

/** Splits `/pl/terms` into `pl` and `/terms`. The path must not have the `basePath`. */
export function splitPath(path: string): { locale?: string; rest: string } {
  const first = path.split('/', 2)[1] ?? '';
  const locale = findLocale(first);
  return { locale, rest: locale ? path.slice(first.length + 1) : path };
}

export function withoutBasePath(path: string): string {
  const { basePath } = settings;
  return `${path}/`.startsWith(`${basePath}/`) ? path.slice(basePath.length) : path;
}
