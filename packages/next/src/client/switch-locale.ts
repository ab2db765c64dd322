'use client';
import { locales, settings } from '@mf2kit/next/catalog';
import { usePathname } from 'next/navigation.js';
import { createElement, Suspense, type MouseEvent, type ReactNode } from 'react';
import { findLocale, LOCALE_COOKIE, splitPath, withoutBasePath } from '../paths.js';
import type { LocaleLinkProps } from '../types.js';

declare const document: { cookie: string };
declare const location: { href: string; assign(address: string): void; reload(): void };

type Anchor = HTMLAnchorElement & { href: string };

const ONE_YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

/** The same page in another locale. In an app whose paths name no locale, that is the same path. */
function pathIn(locale: string, path: string): string {
  const { locale: current, rest } = splitPath(path);
  return settings.basePath + (current ? `/${locale}${rest}` : path);
}

/** The same with the query and the fragment, which only the browser knows on a static page. */
function addressIn(locale: string): string {
  const url = new URL(location.href);
  url.pathname = pathIn(locale, withoutBasePath(url.pathname));
  return url.href;
}

/** Remembers the user's choice, and shows the current page in that locale. Call it in the browser. */
export function switchLocale(wanted: string): void {
  const locale = findLocale(wanted);
  if (!locale)
    throw new RangeError(`${JSON.stringify(wanted)} is not one of ${locales.join(', ')}.`);
  const path = settings.basePath || '/';
  document.cookie = `${LOCALE_COOKIE}=${locale}; path=${path}; max-age=${ONE_YEAR_IN_SECONDS}; samesite=lax`;
  // The router would keep pages and redirects that it has fetched in the old locale.
  const address = addressIn(locale);
  if (address === location.href) location.reload();
  else location.assign(address);
}

/** A link to the current page in another locale. It also works before hydration. */
export function LocaleLink(props: LocaleLinkProps): ReactNode {
  const { locale, ...attributes } = props;
  // With `cacheComponents`, the shell of a dynamic route is built before its path is known.
  const fallback = createElement('a', { hrefLang: locale, ...attributes });
  return createElement(Suspense, { fallback }, createElement(LinkToPath, props));
}

function LinkToPath({ locale, onClick, ...props }: LocaleLinkProps): ReactNode {
  return createElement('a', {
    hrefLang: locale,
    ...props,
    href: pathIn(locale, usePathname() ?? '/'),
    onClick(event: MouseEvent<Anchor>) {
      onClick?.(event);
      const { defaultPrevented, metaKey, ctrlKey, shiftKey, altKey, currentTarget } = event;
      if (defaultPrevented) return;
      if (metaKey || ctrlKey || shiftKey || altKey || props.target) {
        currentTarget.href = addressIn(locale);
      } else {
        event.preventDefault();
        switchLocale(locale);
      }
    },
  });
}
