import { negotiate } from '@mf2kit/next/catalog';
import { findLocale, splitPath, withoutBasePath } from './paths.js';

/** The proxy tells actions and route handlers the path's locale in this header. */
export const LOCALE_HEADER = 'x-mf2-locale';

type RequestHeaders = Pick<Headers, 'get'>;

/** The locale for a request whose path names none. */
export const preferredLocale = (headers: RequestHeaders, cookie: string | undefined): string =>
  localeOfReferrer(headers) ?? findLocale(cookie) ?? negotiate(headers.get('accept-language'));

/** A link or a `fetch` with no locale stays in that of its page, even with two tabs in two languages. */
function localeOfReferrer(headers: RequestHeaders): string | undefined {
  const referrer = headers.get('referer') ?? '';
  if (!URL.canParse(referrer)) return undefined;
  const { host, pathname } = new URL(referrer);
  const isOwn =
    headers.get('sec-fetch-site') === 'same-origin' ||
    [headers.get('host'), headers.get('x-forwarded-host')].includes(host);
  return isOwn ? splitPath(withoutBasePath(pathname)).locale : undefined;
}
