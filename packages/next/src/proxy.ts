import { NextResponse, type NextRequest } from 'next/server.js';
import { LOCALE_COOKIE, splitPath } from './paths.js';
import { LOCALE_HEADER, preferredLocale } from './request-locale.js';

/** The API, Next.js' own paths and generated images, `.well-known`, and files. */
const NOT_A_PAGE =
  /^\/(api|[_.][^/]*|(apple-)?icon\d*|(opengraph|twitter)-image\d*)(\/|$)|\.[^./]+$/;

/** Redirects a page whose path names no locale to the same page in the user's locale. */
export function proxy(request: NextRequest): NextResponse {
  const { pathname } = request.nextUrl;
  const { locale, rest } = splitPath(pathname);
  if (locale && pathname === `/${locale}${rest}`) {
    const headers = new Headers(request.headers);
    headers.set(LOCALE_HEADER, locale);
    return NextResponse.next({ request: { headers } });
  }
  if (!locale && NOT_A_PAGE.test(pathname)) return NextResponse.next();

  const chosen =
    locale ?? preferredLocale(request.headers, request.cookies.get(LOCALE_COOKIE)?.value);
  const url = request.nextUrl.clone();
  // The path starts with one of the catalogue's locales, so no browser can read it as a host.
  url.pathname = `/${chosen}${rest === '/' ? '' : rest}`;
  // The answer is for this user alone.
  return NextResponse.redirect(url, { headers: { 'cache-control': 'private, no-store' } });
}
