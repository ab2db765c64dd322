import type { FilePlace, PlacedFile } from '@mf2kit/project/internal';
import type { CheckTarget } from '../check-project.js';
import type { Diagnostic, Severity } from '../diagnostic.js';
import { listed } from '../rules/rule.js';
import { placeIn } from './file-diagnostics.js';
import { foreignSyntaxOf, usesMf2Syntax } from './foreign-catalog.js';

export interface Unconverted {
  locales: ReadonlySet<string>;
  /** False if their messages are valid MF2, with bare words for variables. */
  hasErrors: boolean;
  diagnostic: Diagnostic;
}

/** Finds the locales that are still written for another library, and one diagnostic for them all. */
export function findUnconverted(
  { project, catalog, isWanted }: Required<CheckTarget>,
  wanted: readonly string[],
  severities: ReadonlyMap<string, Severity>,
): Unconverted | undefined {
  const rule = 'unconverted-catalog';
  if (!severities.has(rule)) return undefined;
  const isConverted = (locale: string): boolean => usesMf2Syntax(catalog.filesOf(locale));
  const filesOf = (locale: string): PlacedFile[] => catalog.filesOf(locale).filter(isWanted);
  const isSourceConverted = catalog.sourceLocales.some(isConverted);
  // Each broken translation needs its own error then, so that it can be skipped.
  if (isSourceConverted && project.config.skipBroken) return undefined;

  const sourceFirst = new Set([...catalog.sourceLocales, ...wanted]);
  const locales = [...sourceFirst].filter(
    (locale) =>
      wanted.includes(locale) &&
      !isConverted(locale) &&
      (!isSourceConverted || foreignSyntaxOf(filesOf(locale))?.hasErrors),
  );
  const foreign = foreignSyntaxOf(locales.flatMap(filesOf));
  const severity = foreign && severities.get(foreign.hasErrors ? rule : 'bare-word');
  if (!foreign || !severity) return undefined;

  const { library, flags, example, hasErrors } = foreign;
  const { file, entry } = example;
  const subject = isSourceConverted ? `The messages of ${listed(locales)}` : 'These messages';
  const path = project.config.files ? '' : ` ${quoted(folderOf(file as PlacedFile))}`;
  const described = {
    rule,
    severity,
    message: `${subject} are written ${library}, not in MF2.`,
    suggestion: `run: mf2 convert ${flags} --in-place${path}`,
  };
  // A span of no width keeps the command near the margin of the report.
  const position = file.locate(entry.key.start, entry.key.start);
  return {
    locales: new Set(locales),
    hasErrors,
    diagnostic: placeIn(file, described, undefined, position),
  };
}

/** The catalogue's folder, named in the same way as its file. */
function folderOf({ file, path, root }: FilePlace): string {
  const inRoot = path.slice(root.length + 1);
  return file.endsWith(inRoot) ? file.slice(0, -inRoot.length).slice(0, -1) || '.' : root;
}

const quoted = (path: string): string => (/^[\w./\\:@-]+$/.test(path) ? path : `"${path}"`);
