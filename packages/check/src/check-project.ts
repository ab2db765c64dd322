// The one way in which the commands, the compiler and the language server check a project.
// It imports only types from the project package, so this package still needs no Node API.
import type { Project, ProjectCatalog } from '@mf2kit/project/internal';
import { CatalogChecker } from './catalog/catalog-checker.js';
import { asSentence, FILE_START } from './catalog/file-diagnostics.js';
import type { LocaleFile } from './catalog/locale-index.js';
import { findUnconverted } from './catalog/unconverted.js';
import { checkLocales, type CatalogReport } from './check-catalog.js';
import type { Diagnostic } from './diagnostic.js';
import { withSharedResults } from './fast-checker.js';
import type { MessageChecker } from './message-checker.js';
import { ADD_A_PLUGIN } from './rules/unknown-function.js';
import { createMessageChecker } from './with-converter.js';

/** What to check. A `Selection` of `selectCatalogs` is one. */
export interface CheckTarget {
  project: Project;
  catalog: ProjectCatalog;
  /** False for a file that is there only to be compared with. By default, all are checked. */
  isWanted?(file: { file: string }): boolean;
}

/**
 * A further source of diagnostics, such as stale translations or the app's code. Its rules must be
 * listed in `projectRules`, and get their severities from the configuration.
 * For a file outside the catalogue, `report` also takes its text, to show an excerpt.
 */
export type ProjectCheck = (
  target: Required<CheckTarget>,
  report: (diagnostic: Omit<Diagnostic, 'severity'>, text?: string) => void,
) => void | Promise<void>;

export interface ProjectCheckOptions {
  checks?: readonly ProjectCheck[];
  /** In place of one with the project's functions and rules. The editor's keeps its results. */
  checker?: MessageChecker;
  /** Called as each locale is finished. */
  onProgress?(done: number, total: number): void;
}

export interface ProjectReport extends CatalogReport {
  /** The files that the diagnostics point into, for excerpts. */
  files: { file: string; text: string }[];
}

const MENDED_BY_CONVERTING = new Set(['bare-word', 'gettext-plural', 'ambiguous-object']);

/** Checks the files of a catalogue, their messages, and each translation against the source locale. */
export async function checkProject(
  { project, catalog, isWanted = () => true }: CheckTarget,
  { checks = [], checker, onProgress }: ProjectCheckOptions = {},
): Promise<ProjectReport> {
  const { config, sourceLocale } = project;
  checker ??= withSharedResults(
    createMessageChecker({ ...(await project.loadFunctions()), rules: config.rules }),
  );
  const { severities } = checker;
  const locales = catalog.locales.filter((locale) => catalog.placesOf(locale).some(isWanted));
  const unconverted = findUnconverted({ project, catalog, isWanted }, locales, severities);
  const settings = { sourceLocale, emptyTranslations: config.emptyTranslations };
  const report = checkLocales(new CatalogChecker(catalog, settings, checker), locales, {
    isWanted,
    isUnconverted: (locale) => !!unconverted?.hasErrors && unconverted.locales.has(locale),
    onProgress,
  });

  let { diagnostics } = report;
  if (unconverted) {
    const isCovered = ({ rule, locale }: Diagnostic): boolean =>
      MENDED_BY_CONVERTING.has(rule) && unconverted.locales.has(locale!);
    diagnostics = [...diagnostics.filter((each) => !isCovered(each)), unconverted.diagnostic];
  }
  if (config.functions) diagnostics.forEach(nameFunctionsSetting);

  const otherTexts = new Map<string, string>();
  const add: Parameters<ProjectCheck>[1] = ({ rule, ...rest }, text) => {
    const severity = severities.get(rule);
    if (!severity) return;
    diagnostics.push({ rule, severity, ...rest });
    if (text !== undefined) otherTexts.set(rest.file!, text);
  };
  for (const check of [reportUnreadFiles, ...checks])
    await check({ project, catalog, isWanted }, add);

  const read: LocaleFile[] = report.readLocales.flatMap((locale) => catalog.filesOf(locale));
  const files = [...read, ...Array.from(otherTexts, ([file, text]) => ({ file, text }))];
  return { diagnostics, coverage: report.coverage, files };
}

const reportUnreadFiles: ProjectCheck = ({ catalog }, report) => {
  for (const { file, reason, suggestion } of catalog.leftOut) {
    report({ rule: 'unread-file', message: asSentence(reason), suggestion, file, ...FILE_START });
  }
};

/** With the setting `functions`, an unknown function may be a built-in one that is not listed. */
function nameFunctionsSetting(diagnostic: Diagnostic): void {
  if (diagnostic.suggestion !== ADD_A_PLUGIN) return;
  diagnostic.message = diagnostic.message.replace('There is', 'The app has');
  diagnostic.suggestion =
    'give it to the app, and list it in "functions" or "plugins" in mf2.config.json';
}
