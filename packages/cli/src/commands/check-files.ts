import {
  fallbackChain,
  findCatalogFiles,
  readLocaleFiles,
  type FilePlace,
} from '@mf2kit/project/internal';
import type { CatalogFiles, LocaleFile } from '@mf2kit/check/internal';

/** A catalogue, and those of its files that were asked for. The others are only compared with. */
export interface Selection {
  catalog: CatalogFiles;
  isWanted(file: LocaleFile): boolean;
}

/** Groups what the paths name by the catalogue that it belongs to. */
export function selectFiles(
  paths: readonly string[],
  options: { cwd: string; sourceLocale: string },
): { selections: Selection[]; skipped: string[] } {
  const found = paths.map((path) => findCatalogFiles(path, options));
  const byRoot = new Map<string, Map<string, FilePlace>>();
  for (const place of found.flatMap(({ files }) => files)) {
    if (!byRoot.has(place.root)) byRoot.set(place.root, new Map());
    byRoot.get(place.root)!.set(place.file, place);
  }
  const selections = Array.from(byRoot, ([root, wanted]): Selection => {
    const places = [...wanted.values()];
    const others = companionsOf(root, places, options).filter(({ file }) => !wanted.has(file));
    return { catalog: lazily([...places, ...others]), isWanted: ({ file }) => wanted.has(file) };
  });
  return { selections, skipped: [...new Set(found.flatMap(({ skipped }) => skipped))] };
}

/** With `pl/mail.json` comes `en/mail.json`, so that one file is checked as it would be among all. */
function companionsOf(
  root: string,
  places: readonly FilePlace[],
  options: { cwd: string; sourceLocale: string },
): FilePlace[] {
  const locales = new Set(places.map(({ locale }) => locale));
  if (locales.size === 1 && locales.has(options.sourceLocale)) return [];
  const all = findCatalogFiles(root, options).files;
  const available = [...new Set(all.map(({ locale }) => locale))];
  const needed = new Set(
    [...locales].flatMap((locale) => fallbackChain(locale, available, options.sourceLocale)),
  );
  const named = new Set(places.map(({ file }) => file));
  const isPartial = all.some(({ locale, file }) => locales.has(locale) && !named.has(file));
  const prefixes = new Set(places.map(({ prefix }) => prefix));
  return all.filter(
    ({ locale, prefix }) => needed.has(locale) && (!isPartial || prefixes.has(prefix)),
  );
}

function lazily(places: readonly FilePlace[]): CatalogFiles {
  const read = new Map<string, readonly LocaleFile[]>();
  return {
    locales: [...new Set(places.map(({ locale }) => locale))],
    filesOf(locale) {
      if (!read.has(locale))
        read.set(locale, readLocaleFiles(places.filter((place) => place.locale === locale)));
      return read.get(locale)!;
    },
  };
}
