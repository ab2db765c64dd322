import { listRules, type Coverage } from '@mf2kit/check';
import { checkProject, listed, type ProjectReport } from '@mf2kit/check/internal';
import { printable } from '@mf2kit/model/internal';
import {
  findStaleTranslations,
  openProject,
  selectCatalogs,
  type Selection,
} from '@mf2kit/project/internal';
import { canonicalLocale } from '@mf2kit/runtime';
import { UsageError, type Io } from '../../io.js';
import { progress } from '../../progress.js';
import { projectOptions } from '../../project-options.js';
import type { CheckFlags } from '../check.js';
import { checkCode } from './code.js';
import { githubReport } from './github.js';
import { jsonReport } from './json.js';
import { sarifReport } from './sarif.js';
import { printTextReport } from './text.js';

const MACHINE_FORMATS = { json: jsonReport, github: githubReport, sarif: sarifReport };

export async function runCheck(io: Io, paths: string[], flags: CheckFlags): Promise<void> {
  const ruleNames = listRules().map(({ name }) => name);
  const options = { ...projectOptions(io, flags), ruleNames };
  if (paths.length === 0 && !openProject(options).hasCatalog) {
    throw new UsageError('Name a folder or a file to check, or set "catalog" in mf2.config.json.');
  }
  const all = selectCatalogs(paths, options);
  const selections = flags.locale ? onlyLocales(all, flags.locale) : all;
  for (const selection of selections) requireSource(io, selection);
  for (const selection of selections) requireFallbacks(selection);

  const bar = progress(io, 'Checking locales');
  const reports: ProjectReport[] = [];
  try {
    for (const selection of selections) {
      const checks = [findStaleTranslations, checkCode];
      reports.push(await checkProject(selection, { checks, onProgress: bar.update }));
    }
  } finally {
    bar.clear();
  }
  const report: ProjectReport = {
    diagnostics: reports.flatMap(({ diagnostics }) => diagnostics),
    coverage: addUp(reports.flatMap(({ coverage }) => coverage)),
    files: reports.flatMap(({ files }) => files),
  };

  if (flags.format === 'text') printTextReport(io, report, flags);
  // A report is written in pieces, since all of it may be more than one string can hold.
  else for (const piece of MACHINE_FORMATS[flags.format](report, io)) io.stdout.write(piece);
  io.exitCode = exitCodeOf(report, flags);
}

/** Narrows the selections to the files of some locales. */
function onlyLocales(selections: Selection[], names: string[]): Selection[] {
  const present = new Set(
    selections.flatMap(({ catalog, isWanted }) =>
      catalog.places.filter(isWanted).map(({ locale }) => locale),
    ),
  );
  const locales = names.map((name) => {
    const alias = selections.find(({ project }) => project.config.localeAliases?.has(name));
    const locale = alias?.project.config.localeAliases!.get(name) ?? canonicalLocale(name);
    if (present.has(locale)) return locale;
    const similar = [...present].filter((each) => each.split('-')[0] === locale.split('-')[0]);
    const known = similar.length ? similar : [...present];
    throw new UsageError(`There is no file for the locale ${locale}, only for ${listed(known)}.`);
  });
  return selections.map((selection) => {
    const places = locales.flatMap((locale) => selection.catalog.placesOf(locale));
    const files = new Set(places.filter(selection.isWanted).map(({ file }) => file));
    return { ...selection, isWanted: ({ file }) => files.has(file) };
  });
}

/** A single locale can be checked on its own. Several need a source locale to be compared with. */
function requireSource(io: Io, { catalog }: Selection): void {
  const { sourceLocale, sourceLocales, locales } = catalog;
  if (sourceLocales.length > 0) return;
  if (locales.length > 1) catalog.requireSource();
  const note = `There are no messages in the source locale ${sourceLocale}, only in ${locales[0]}, so there is nothing to compare with.`;
  io.stderr.write(`note: ${printable(note)}\n`);
}

/** A path may name only some of the locales that the setting `fallbacks` refers to. */
function requireFallbacks({ project, catalog }: Selection): void {
  if (project.config.fallbacks) project.catalogAround(catalog.places[0]!).requireFallbacks();
}

function addUp(coverage: readonly Coverage[]): Coverage[] {
  const sums = new Map<string, Coverage>();
  for (const { locale, translated, total } of coverage) {
    const sum = sums.get(locale) ?? { translated: 0, total: 0 };
    sums.set(locale, { locale, translated: sum.translated + translated, total: sum.total + total });
  }
  return [...sums.values()];
}

function exitCodeOf({ diagnostics }: ProjectReport, { strict }: CheckFlags): number {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const isFileUnusable = errors.some(
    ({ rule, id }) => id === undefined && (rule === 'bad-catalog-file' || rule === 'limit'),
  );
  if (isFileUnusable) return 2;
  return (strict ? diagnostics : errors).length > 0 ? 1 : 0;
}
