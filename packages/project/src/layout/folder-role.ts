import { basename, dirname, extname } from 'node:path';
import { formatOf } from '../formats/read.js';
import type { LayoutOptions } from './layout.js';
import { hasHostData, localeOfName } from './locale-name.js';
import { namesIn } from './walk.js';

/** The part of a file's or folder's name that may be a locale: `pl` of `mail.pl.json`. */
const tagOf = (name: string): string =>
  formatOf(name) ? basename(name, extname(name)).split('.').at(-1)! : name;

/** `sms` and `my-account` are well-formed tags of known languages, but hardly meant as such. */
function isPlainlyLocale(name: string, { localeAliases }: LayoutOptions): boolean {
  const tag = tagOf(name);
  if (localeAliases?.has(tag)) return true;
  const locale = /^[a-z]+([-_][a-z\d]{2,4})*$/i.test(tag) && localeOfName(tag);
  return !!locale && hasHostData(locale);
}

/** Whether a folder has a file or a folder that is named for the source locale. */
export const holdsSource = (folder: string, options: LayoutOptions): boolean =>
  namesIn(folder).some(
    (name) => localeOfName(tagOf(name), options.localeAliases) === options.sourceLocale,
  );

export const holdsSourceFolder = (folder: string, options: LayoutOptions): boolean =>
  namesIn(folder).some(
    (name) => localeOfName(name, options.localeAliases) === options.sourceLocale,
  );

/**
 * Whether a folder that is named like a locale is a whole catalogue, as in `in/fr.json`, and not
 * that locale's, as in `pl/sms.json`. Where the source locale is decides, and else the names do.
 * @param asked The names in it that matter; by default, all.
 */
export function isCatalogFolder(folder: string, options: LayoutOptions, asked?: string[]): boolean {
  if (holdsSource(folder, options)) return true;
  if (holdsSourceFolder(dirname(folder), options)) return false;
  const candidates = (asked ?? namesIn(folder)).filter(
    (name) => formatOf(name) || !name.includes('.'),
  );
  const locales = candidates.filter((name) => isPlainlyLocale(name, options));
  // No one writes the code of Indonesian as `in` today, and the host has no data for Cree, `cr`.
  const name = basename(folder);
  const isDoubtful = !isPlainlyLocale(name, options) || /^(in|mo)$/.test(name);
  return locales.length > 0 && (isDoubtful || locales.length === candidates.length);
}
