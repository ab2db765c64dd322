import { fileURLToPath } from 'node:url';
import type { ErrorHandler } from '@mf2kit/runtime';
import type { ProjectCatalog } from './catalog/project-catalog.js';
import type { SettingOptions } from './config/setting-options.js';
import { resolve } from 'node:path';
import { openProject } from './project.js';

/** The patterns of `files` start from the catalogue's folder. */
export interface ReadOptions extends Omit<SettingOptions, 'fallbacks'> {
  /** Gets each fault in a file, and the rest is still read. By default, faults are warned. */
  onError?: ErrorHandler;
}

/** MF2 source by id. */
type Sources = Record<string, string>;

function byLocale<Result>(
  folder: string | URL,
  { onError = console.warn, sourceLocale, files, localeAliases, emptyTranslations }: ReadOptions,
  read: (catalog: ProjectCatalog, locale: string) => Result,
): Record<string, Result> {
  const path = resolve(typeof folder === 'string' ? folder : fileURLToPath(folder));
  const catalog = openProject({
    // An app's behaviour must not depend on a file that may not be deployed with it.
    config: false,
    base: path,
    catalog: files === undefined ? path : undefined,
    sourceLocale,
    files,
    localeAliases,
    emptyTranslations,
  }).catalog();
  for (const error of catalog.leftOut) onError(error);
  return Object.fromEntries(catalog.locales.map((locale) => [locale, read(catalog, locale)]));
}

function sourcesOf(
  catalog: ProjectCatalog,
  locale: string,
  onError: ErrorHandler = console.warn,
): Sources {
  for (const { errors } of catalog.filesOf(locale)) for (const error of errors) onError(error);
  return Object.fromEntries(
    Array.from(catalog.messagesOf(locale), ([id, { entry }]) => [id, entry.source]),
  );
}

/** Reads a catalogue's folder now, as the `locales` of `createCatalog`. Throws if it holds none. */
export const readLocales = (
  folder: string | URL,
  options: ReadOptions = {},
): Record<string, Sources> =>
  byLocale(folder, options, (catalog, locale) => sourcesOf(catalog, locale, options.onError));

/** Lists a catalogue's folder now, and reads each locale when it is first loaded. */
export const localeLoaders = (
  folder: string | URL,
  options: ReadOptions = {},
): Record<string, () => Promise<Sources>> =>
  byLocale(folder, options, (catalog, locale) => async () => {
    try {
      // The file system may do better next time, and a load that failed is tried again.
      const failure = catalog
        .filesOf(locale)
        .find(({ isReadable, errors }) => !isReadable && errors[0]!.cause);
      if (failure) throw failure.errors[0];
      return sourcesOf(catalog, locale, options.onError);
    } finally {
      // The app keeps the messages, so the files' text and positions need not stay in memory.
      for (const each of [locale, ...catalog.sourceLocales]) catalog.forget(each);
    }
  });
