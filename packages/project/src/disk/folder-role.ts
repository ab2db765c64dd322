import { readdirSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { canonicalLocale } from '@mf2kit/runtime/internal';
import { formatOf } from '../formats/read.js';
import { localeOfName } from './locale-name.js';

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A folder that cannot be listed gives no hint, and whoever reads it reports why.
    return [];
  }
}

/** The part of a file's or folder's name that may be a locale: `pl` of `mail.pl.json`. */
const tagOf = (name: string): string =>
  formatOf(name) ? basename(name, extname(name)).split('.').at(-1)! : name;

/** `sms` and `my-account` are well-formed tags of known languages, but hardly meant as such. */
function isPlainlyLocale(name: string): boolean {
  const tag = tagOf(name);
  const locale = /^[a-z]+([-_][a-z\d]{2,4})*$/i.test(tag) && localeOfName(tag);
  return !!locale && Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0;
}

/**
 * Whether a folder that is named like a locale is a whole catalogue, as in `in/fr.json`, and not
 * that locale's, as in `pl/sms.json`. Where the source locale is decides, and else the names do.
 * @param asked The names in it that matter; by default, all.
 */
export function isCatalogFolder(folder: string, sourceLocale: string, asked?: string[]): boolean {
  const source = canonicalLocale(sourceLocale);
  const names = namesIn(folder);
  if (names.some((name) => localeOfName(tagOf(name)) === source)) return true;
  if (namesIn(dirname(folder)).some((name) => localeOfName(name) === source)) return false;
  const candidates = (asked ?? names).filter((name) => formatOf(name) || !name.includes('.'));
  const locales = candidates.filter(isPlainlyLocale);
  // No one writes the code of Indonesian as `in` today, and the host has no data for Cree, `cr`.
  const name = basename(folder);
  const isDoubtful = !isPlainlyLocale(name) || /^(in|mo)$/.test(name);
  return locales.length > 0 && (isDoubtful || locales.length === candidates.length);
}
