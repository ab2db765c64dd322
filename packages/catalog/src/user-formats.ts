import { isPseudoLocale, sharesWriting, subtagsOf } from '@mf2kit/runtime/internal';

/** How one translator shows numbers and dates. It comes from a request, so there is no end of them. */
export interface UserFormats {
  /** For messages in the translator's own language. It includes `extension`. */
  locale: string;
  /** The user's own choices, such as `-u-hc-h23`, or nothing. They hold in every language. */
  extension: string;
  timeZone: string | undefined;
}

const UNICODE_EXTENSION = /-u(-\w{2,8}\b)+/;

/** Its keys go before those that the locale has, and so win over them. */
const withExtension = (locale: string, extension: string): string =>
  extension ? locale.replace(/-u\b|(?=-x-)|$/, extension) : locale;

/** The formats for a user who asked for `requested`, and is given the messages of `locale`. */
export function userFormats(
  locale: string,
  requested: string | undefined,
  timeZone: string | undefined,
  regionalFormats: boolean | undefined,
): UserFormats {
  if (!requested || requested === locale) return { locale, extension: '', timeZone };
  const extension = UNICODE_EXTENSION.exec(requested.replace(/-x-.*/, ''))?.[0] ?? '';
  const usesRegion =
    regionalFormats &&
    subtagsOf(requested).region &&
    sharesWriting(requested, locale) &&
    !isPseudoLocale(requested);
  const base = usesRegion ? requested.replace(/-\w-.*/, '') : locale;
  return { locale: withExtension(base, extension), extension, timeZone };
}

/** A message in the user's language shows their region's formats. Any other keeps its own rules. */
export const localeToFormatIn = (writtenIn: string, { locale, extension }: UserFormats): string =>
  sharesWriting(writtenIn, locale) ? locale : withExtension(writtenIn, extension);
