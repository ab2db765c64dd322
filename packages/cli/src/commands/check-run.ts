import { fallbackChain } from '@mf2kit/project/internal';
import { formatDiagnostics, type CatalogReport, type Coverage } from '@mf2kit/check';
import { checkLocales, ruleNames } from '@mf2kit/check/internal';
import { printable } from '@mf2kit/parser/internal';
import { hasColor, UsageError, type Io } from '../io.js';
import { loadProject } from '../project.js';
import type { CheckFlags } from './check.js';
import { selectFiles } from './check-files.js';
import { githubAnnotation, jsonReport, summaryOf, tally } from './check-report.js';
import { sarifReport } from './check-sarif.js';

/** Output goes out in pieces, since all of it may be more than one string can hold. */
const BATCH = 1000;

export async function runCheck(io: Io, given: string[], flags: CheckFlags): Promise<void> {
  const project = await loadProject(io, flags, ruleNames);
  const { sourceLocale } = project;
  if (given.length === 0 && !project.catalog) {
    throw new UsageError('Name a folder or a file to check, or set "catalog" in mf2.config.json.');
  }
  const paths = given.length > 0 ? given : [project.catalog!];
  const { selections, skipped } = selectFiles(paths, { cwd: io.cwd, sourceLocale });
  const note = (text: string): unknown => io.stderr.write(`note: ${printable(text)}\n`);
  for (const path of skipped) note(`${path} was not checked: its name gives no locale.`);

  const reports: CatalogReport[] = [];
  let isUnusable = false;
  for (const { catalog, isWanted } of selections) {
    const { locales } = catalog;
    if (!fallbackChain(sourceLocale, locales, sourceLocale).length) {
      const lack = `There are no messages in the source locale ${sourceLocale}, only in ${locales.join(', ')}`;
      if (locales.length > 1) throw new UsageError(`${lack}; name one with --source-locale.`);
      note(`${lack}, so there is nothing to compare with.`);
    }
    const report = checkLocales(catalog, project, isWanted);
    reports.push(report);
    const files = locales.flatMap((locale) => catalog.filesOf(locale));
    isUnusable ||= report.diagnostics.some(
      ({ id, severity }) => id === undefined && severity === 'error',
    );
    for (let from = 0; from < report.diagnostics.length; from += BATCH) {
      const batch = report.diagnostics.slice(from, from + BATCH);
      if (flags.format === 'github') io.stdout.write(batch.map(githubAnnotation).join(''));
      if (flags.format !== 'text') continue;
      io.stderr.write(formatDiagnostics(batch, files, { color: hasColor(io, io.stderr) }));
    }
  }

  const diagnostics = reports.flatMap((report) => report.diagnostics);
  const whole = { diagnostics, coverage: addUp(reports.flatMap(({ coverage }) => coverage)) };
  const pieces =
    flags.format === 'json'
      ? jsonReport(whole)
      : flags.format === 'sarif'
        ? sarifReport(whole)
        : [summaryOf(whole)];
  for (const piece of pieces) io.stdout.write(piece);
  const { errors, warnings } = tally(diagnostics);
  io.exitCode = isUnusable ? 2 : errors > 0 || (flags.strict && warnings > 0) ? 1 : 0;
}

function addUp(coverage: readonly Coverage[]): Coverage[] {
  const sums = new Map<string, Coverage>();
  for (const { locale, translated, total } of coverage) {
    const sum = sums.get(locale) ?? { translated: 0, total: 0 };
    sums.set(locale, { locale, translated: sum.translated + translated, total: sum.total + total });
  }
  return [...sums.values()];
}
