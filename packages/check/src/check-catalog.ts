import { canonicalLocale, parentLocales } from '@mf2kit/runtime';
import { CatalogChecker, type Coverage } from './catalog/catalog-checker.js';
import type { LocaleFile } from './catalog/locale-index.js';
import { readTexts, type CatalogText } from './catalog/read-texts.js';
import type { CheckOptions, Diagnostic } from './diagnostic.js';
import { withSharedResults } from './fast-checker.js';
import { createBareChecker } from './message-checker.js';

export interface CatalogCheckOptions extends CheckOptions {
  /** The locale that the others are compared with; `en` by default. */
  sourceLocale?: string;
}

export interface CatalogReport {
  /** Locale by locale, and within a locale in the order of its files. */
  diagnostics: Diagnostic[];
  /** The source locale first. */
  coverage: Coverage[];
}

/** Checks each message of a catalogue, and each translation against the source locale. */
export function checkCatalog(
  files: Iterable<CatalogText>,
  options: CatalogCheckOptions,
): CatalogReport {
  const sourceLocale = canonicalLocale(options.sourceLocale ?? 'en');
  const catalog = readTexts(files, sourceLocale);
  const messageChecker = withSharedResults(createBareChecker(options));
  const checker = new CatalogChecker(catalog, { sourceLocale }, messageChecker);
  const { diagnostics, coverage } = checkLocales(checker, catalog.locales);
  return { diagnostics, coverage };
}

interface Scope {
  /** False for a file that is there only to be compared with. */
  isWanted?(file: LocaleFile): boolean;
  /** True for a locale whose messages are not MF2, so that only its files are checked. */
  isUnconverted?(locale: string): boolean;
  onProgress?(done: number, total: number): void;
}

/** Checks the given locales, the source locale first. `readLocales` adds those that they depend on. */
export function checkLocales(
  checker: CatalogChecker,
  locales: readonly string[],
  { isWanted = () => true, isUnconverted = () => false, onProgress }: Scope = {},
): CatalogReport & { readLocales: string[] } {
  const { catalog, sourceLocales } = checker;
  const diagnostics: Diagnostic[] = [];
  const coverage: Coverage[] = [];
  const parents = locales.flatMap((locale) => parentLocales(locale, catalog.locales));
  const readLocales = [...new Set([...sourceLocales, ...locales, ...parents])];
  readLocales.forEach((locale, index) => {
    const isSkipped = isUnconverted(locale);
    for (const file of catalog.filesOf(locale)) {
      if (isWanted(file)) {
        checker.checkFile(isSkipped ? { ...file, entries: [] } : file, diagnostics);
      } else {
        // Without this, a comparison with a file that cannot be read would pass in silence.
        const errors = file.errors.filter(({ id }) => id === undefined);
        checker.checkFile({ ...file, entries: [], warnings: [], errors }, diagnostics);
      }
    }
    if (locales.includes(locale))
      coverage.push(checker.checkIds(locale, isSkipped ? [] : diagnostics));
    onProgress?.(index + 1, readLocales.length);
  });
  return { diagnostics, coverage, readLocales };
}
