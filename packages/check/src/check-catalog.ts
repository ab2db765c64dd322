import { readCatalogText } from '@mf2kit/project/formats';
import { canonicalLocale } from '@mf2kit/runtime/internal';
import { CatalogChecker, type Coverage } from './catalog/catalog-checker.js';
import type { CatalogFiles, LocaleFile } from './catalog/locale-index.js';
import type { CheckOptions, Diagnostic } from './diagnostic.js';
import { createMessageChecker } from './message-checker.js';

/** One file of a catalogue: JSON, YAML or a single message, as the extension of its name says. */
export interface CatalogText {
  file: string;
  locale: string;
  text: string;
  /** What its ids start with: `mail` for `en/mail.json`. */
  prefix?: string;
}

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
  const byLocale = new Map<string, LocaleFile[]>();
  for (const given of files) {
    const locale = canonicalLocale(given.locale);
    // The other packages have read their files already.
    const read =
      'entries' in given ? (given as unknown as LocaleFile) : readCatalogText(given.text, given);
    if (!byLocale.has(locale)) byLocale.set(locale, []);
    byLocale.get(locale)!.push({ ...read, locale });
  }
  const catalog: CatalogFiles = {
    locales: [...byLocale.keys()],
    filesOf: (locale) => byLocale.get(locale)!,
  };
  return checkLocales(catalog, options);
}

/** @param isWanted Leaves out the files that are there only to be compared with. */
export function checkLocales(
  catalog: CatalogFiles,
  options: CatalogCheckOptions,
  isWanted: (file: LocaleFile) => boolean = () => true,
): CatalogReport {
  const sourceLocale = canonicalLocale(options.sourceLocale ?? 'en');
  const comparison = new CatalogChecker(catalog, { sourceLocale }, createMessageChecker(options));
  const report: CatalogReport = { diagnostics: [], coverage: [] };
  for (const locale of new Set([...comparison.sourceLocales, ...catalog.locales])) {
    const files = catalog.filesOf(locale);
    for (const file of files) {
      // A comparison with a file that cannot be read would pass for the wrong reason.
      const errors = file.errors.filter(({ id }) => id === undefined);
      comparison.checkFile(
        isWanted(file) ? file : { ...file, entries: [], errors },
        report.diagnostics,
      );
    }
    if (files.some(isWanted)) report.coverage.push(comparison.checkIds(locale, report.diagnostics));
  }
  return report;
}
