import { isPseudoLocale, sharesWriting, subtagsOf } from '@mf2kit/runtime/internal';

/** How one translator shows numbers and dates. Requests can ask for any number of these. */
export interface UserFormats {
  /** For messages in the translator's own language. It includes `extension`. */
  locale: string;
  /** The user's own choices, such as `-u-hc-h23`, or nothing. They hold in every language. */
  extension: string;
  timeZone: string | undefined;
  /** The locale and the zone together, for a cache. */
  key: string;
}

const UNICODE_EXTENSION = /-u(-\w{2,8}\b)+/;

/** Puts the extension's keys before the locale's own, since `Intl` takes the first of two. */
const withExtension = (locale: string, extension: string): string =>
  extension ? locale.replace(/-u\b|(?=-x-)|$/, extension) : locale;

const formatsOf = (locale: string, extension: string, timeZone?: string): UserFormats => ({
  locale,
  extension,
  timeZone,
  key: timeZone === undefined ? locale : `${locale} ${timeZone}`,
});

/** The formats for a user who asked for `requested`, and is given the messages of `locale`. */
export function userFormats(
  locale: string,
  requested: string | undefined,
  timeZone: string | undefined,
  regionalFormats: boolean | undefined,
): UserFormats {
  if (!requested || requested === locale) return formatsOf(locale, '', timeZone);
  const extension = UNICODE_EXTENSION.exec(requested.replace(/-x-.*/, ''))?.[0] ?? '';
  const usesRegion =
    regionalFormats &&
    subtagsOf(requested).region &&
    sharesWriting(requested, locale) &&
    !isPseudoLocale(requested);
  const base = usesRegion ? requested.replace(/-\w-.*/, '') : locale;
  return formatsOf(withExtension(base, extension), extension, timeZone);
}

/** A message in the user's language shows their region's formats. Any other keeps its own rules. */
export const localeToFormatIn = (writtenIn: string, { locale, extension }: UserFormats): string =>
  sharesWriting(writtenIn, locale) ? locale : withExtension(writtenIn, extension);
