import { readCatalogText } from '@mf2kit/project/formats';
import { canonicalLocale } from '@mf2kit/runtime';
import { fallbackChain } from '@mf2kit/runtime/internal';
import type { CatalogFiles, LocaleFile } from './locale-index.js';

/** One file of a catalogue, in the format that the extension of its name says. */
export interface CatalogText {
  file: string;
  locale: string;
  text: string;
  /** What its ids start with: `mail` for `en/mail.json`. */
  prefix?: string;
}

/** Reads a catalogue that is given as texts, where there is no disk and so no project. */
export function readTexts(texts: Iterable<CatalogText>, sourceLocale: string): CatalogFiles {
  const all = Array.from(texts, (given) => ({ given, locale: canonicalLocale(given.locale) }));
  const files = new Map(all.map(({ locale }): [string, LocaleFile[]] => [locale, []]));
  const locales = [...files.keys()];
  const sourceLocales = fallbackChain(sourceLocale, locales, sourceLocale);
  const sourceIds = new Set<string>();
  const sourceHas = sourceLocales.length ? (id: string) => sourceIds.has(id) : undefined;

  // The source locale goes first, since its ids decide how a translation's objects are read.
  for (const isSource of [true, false]) {
    for (const { given, locale } of all) {
      if (sourceLocales.includes(locale) !== isSource) continue;
      const options = { ...given, isSource, sourceHas: isSource ? undefined : sourceHas };
      const read = readCatalogText(given.text, options);
      files.get(locale)!.push({ ...read, locale });
      if (isSource) for (const { id } of read.entries) sourceIds.add(id);
    }
  }
  return { locales, filesOf: (locale) => files.get(locale)! };
}
