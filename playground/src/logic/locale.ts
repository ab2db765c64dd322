import { createCatalog } from '@mf2kit/catalog';
import type { MessageError } from '@mf2kit/model';
import type { Direction } from '@mf2kit/runtime';

export interface Language {
  locale: string;
  dir: Direction;
  /** Why English stands in for what was written. */
  error?: MessageError;
}

export function languageOf(written: string): Language {
  try {
    const { locale, dir } = createCatalog({
      locales: { [written]: {} },
      sourceLocale: written,
    }).get(written);
    return { locale, dir };
  } catch (error) {
    return { locale: 'en', dir: 'ltr', error: error as MessageError };
  }
}

const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });

export const nameOfLocale = (locale: string): string =>
  names.of(new Intl.Locale(locale).baseName) ?? locale;

/** Widely used ones, and one at least of each family of plural rules. Any other tag can be typed. */
export const OFFERED_LOCALES: readonly string[] = (
  'am ar ar-EG bg bn ca cs cy da de de-CH el en en-GB en-IN es es-MX et fa fi fil fr fr-CA ga he ' +
  'hi hr hu id it ja ko lt lv ms nb nl pl pt-BR pt-PT ro ru sk sl sr sv sw ta th tr uk ur vi ' +
  'zh-Hans zh-Hant'
).split(' ');
