// What `withMessages` would put in the place of catalog.ts.
import { chooseLocale, createTranslator } from 'mf2kit/packed';
import { formatters, pack } from '../../../../test/packed/compare.js';

export const locales = ['en', 'pl', 'ar', 'pt-BR'];
export const settings = { timeZone: 'Asia/Tokyo', basePath: '', bidiIsolation: 'none' };
export const shared = { components: { b: 'strong', i: 'em' } };

export const negotiate = (requested) =>
  chooseLocale(requested, locales, { en: 0, pl: 1, ar: 2, pt: 3 });
export const translator = (packed, options) => createTranslator(packed, formatters, options);

const packs = Object.fromEntries(
  locales.map((locale) => [
    locale,
    pack(locale, {
      'a.name': `a in ${locale}`,
      'a.marked': '{#b}1{/b}{#i}2{/i}',
      'b.time': '{$at :time hour12=false}',
    }),
  ]),
);
export const load = async (locale = 'en') => packs[locale];
