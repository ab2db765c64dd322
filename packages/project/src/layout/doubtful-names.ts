import { fallbackChain } from '@mf2kit/runtime/internal';
import { readCatalogFile } from '../disk/read.js';
import { formatOf } from '../formats/read.js';
import type { FilePlace, LayoutOptions } from './layout.js';
import { readLocaleName, type LocaleName } from './locale-name.js';

export const certaintyOf = (
  { localeName }: FilePlace,
  { localeAliases }: LayoutOptions,
): LocaleName['certainty'] =>
  localeName === undefined ? 'sure' : readLocaleName(localeName, localeAliases)!.certainty;

/**
 * The names that look like locales but are not, each with the reason. A doubtful name is a locale
 * if its files have ids of the source locale, so only such files and the source locale's are read.
 */
export function falseLocaleNames(
  places: readonly FilePlace[],
  options: LayoutOptions,
): Map<string | undefined, string> {
  const { sourceLocale } = options;
  const byName = new Map<string | undefined, FilePlace[]>();
  for (const place of places) {
    if (!byName.has(place.localeName)) byName.set(place.localeName, []);
    byName.get(place.localeName)!.push(place);
  }
  const names = Array.from(byName, ([name, own]) => {
    const certainty = certaintyOf(own[0]!, options);
    return { name, own, locale: own[0]!.locale, certainty };
  });
  const trusted = names.filter((each) => each.certainty === 'sure' || each.locale === sourceLocale);
  const sourceLocales = fallbackChain(
    sourceLocale,
    [...new Set(trusted.map(({ locale }) => locale))],
    sourceLocale,
  );
  let sourceIds: Set<string> | undefined;

  const reasons = new Map<string | undefined, string>();
  for (const each of names.filter((name) => !trusted.includes(name))) {
    sourceIds ??= new Set(
      trusted
        .filter(({ locale }) => sourceLocales.includes(locale))
        .flatMap(({ own }) => idsIn(own, true)),
    );
    const ids = idsIn(each.own, false);
    if (!sourceIds.size) {
      if (each.certainty === 'possible') reasons.set(each.name, 'its name gives no locale');
    } else if (ids.length && !ids.some((id) => sourceIds!.has(id))) {
      reasons.set(each.name, `it has no id of ${sourceLocale}, so its name is hardly a locale`);
    }
  }
  return reasons;
}

const idsIn = (places: readonly FilePlace[], isSource: boolean): string[] =>
  places.flatMap((place) => {
    const read = { ...place, isSource };
    return readCatalogFile(read).entries.map(({ id }) => id);
  });

/** A name or a format that loses to the usual one: `cmn.json` and `zh.po` lose to `zh.json`. */
export const isUnusual = (place: FilePlace, options: LayoutOptions): boolean =>
  !/^(json|yaml|mf2)$/.test(formatOf(place.path)!) ||
  (!!place.localeName?.includes('@') && !options.localeAliases?.has(place.localeName)) ||
  certaintyOf(place, options) === 'possible';
