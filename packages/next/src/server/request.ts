// Nothing of a request is kept here: Next.js holds it, and each call asks.
import { locales, settings } from '@mf2kit/next/catalog';
import { cookies, headers } from 'next/headers.js';
import { notFound } from 'next/navigation';
import * as rootParams from 'next/root-params';
import { findLocale, LOCALE_COOKIE } from '../paths.js';
import { LOCALE_HEADER, preferredLocale } from '../request-locale.js';

const getters: Readonly<Record<string, () => Promise<string | undefined>>> = { ...rootParams };

/** The name of the segment above the root layout that holds the locale. */
export const segmentName = (): string => ('lang' in getters && !getters.locale ? 'lang' : 'locale');

/** The segment comes first, since reading it leaves a page static. */
export async function requestLocale(): Promise<string> {
  const segment = await readSegment();
  if (segment !== undefined) return locales.includes(segment) ? segment : notFound();
  const all = await headers();
  const cookie = (await cookies()).get(LOCALE_COOKIE)?.value;
  return findLocale(all.get(LOCALE_HEADER)) ?? preferredLocale(all, cookie);
}

function readSegment(): Promise<string | undefined> | undefined {
  try {
    return getters[segmentName()]?.();
  } catch {
    // Next.js throws at once in an action and in a route handler.
    return undefined;
  }
}

export async function requestTimeZone(): Promise<string> {
  const { timeZone, timeZoneCookie } = settings;
  const wanted = timeZoneCookie && (await cookies()).get(timeZoneCookie)?.value;
  if (!wanted) return timeZone;
  try {
    return new Intl.DateTimeFormat('en', { timeZone: wanted }).resolvedOptions().timeZone;
  } catch {
    return timeZone;
  }
}
