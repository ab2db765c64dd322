import { isMessageError, type MessageError } from '@mf2kit/model';
import {
  openProject,
  planEdits,
  SourceRecord,
  writeFiles,
  type FileContent,
  type LocaleEdit,
  type ProjectCatalog,
} from '@mf2kit/project/internal';
import type { Diagnostic } from '@mf2kit/check';
import { App, type CodeDiagnostic } from './app.js';
import { FastConverter } from './fast-convert.js';
import { asMessage, differs, toMF2 } from './inline-to-mf2.js';
import { quoted } from './follow/id-pattern.js';
import type { InlineText, Place, Use } from './follow/use.js';
import { CatalogIndex } from './report/catalog-index.js';
import { doubtsOf } from './report/doubts.js';
import { inlineTextsOf, onlyId } from './report/inline-texts.js';
import { findUnused } from './report/unused.js';

export interface ExtractOptions {
  /** Where the search for the configuration starts. By default, the working folder. */
  cwd?: string;
  /** By default, the nearest `mf2.config.json`. */
  config?: string;
  sourceLocale?: string;
  /** Also removes the messages that nothing uses, from every locale. */
  prune?: boolean;
  /** Writes nothing. */
  check?: boolean;
  /** Called as each file of code is read. */
  onProgress?(done: number, total: number): void;
}

export interface Extraction {
  /** A message with no text in the code gets its id as its text. */
  added: { id: string; hasText: boolean }[];
  removed: string[];
  /** If one is an error, nothing is written, added or removed. */
  diagnostics: Diagnostic[];
  /** The files that the diagnostics point into, for `formatDiagnostics`. */
  files: { file: string; text: string }[];
}

interface Addition extends LocaleEdit {
  /** Where the code first names it. */
  place: Place;
}

/** Each one costs another try at all the edits. */
const MAX_REFUSALS = 20;

/** Adds the code's new ids to the source locale. Throws if the configuration or a catalogue file is unusable. */
export async function extract(options: ExtractOptions = {}): Promise<Extraction> {
  const { cwd, config, sourceLocale, prune, check, onProgress } = options;
  const project = openProject({ cwd, config, sourceLocale });
  const app = new App(project);
  const catalog = project.catalog();
  catalog.requireSource();
  requireReadable(catalog, prune ? catalog.locales : catalog.sourceLocales);
  const index = new CatalogIndex(catalog.sourceMessages());
  const usage = prune ? app.read(onProgress) : app.skim(onProgress);
  const uses = usage.uses.filter(({ module }) => app.isListed(module));

  const { texts, conflicts } = inlineTextsOf(app, uses);
  const { additions, errors, warnings } = planAdditions(
    app,
    uses,
    texts,
    index,
    catalog.sourceLocales[0]!,
  );
  const { unused, doubts } = prune
    ? findUnused(app, usage, index, idsInAnyLocale(catalog))
    : { unused: [], doubts: doubtsOf(app, usage, 'adding') };
  const isSound = !conflicts.length && !errors.length && !(prune && doubts.length);
  const { contents, refusals } = planFiles(app, catalog, isSound ? additions : [], unused);
  const as = (severity: Diagnostic['severity'], list: CodeDiagnostic[]): Diagnostic[] =>
    list.map((each) => ({ ...each, severity }));
  const diagnostics = [
    ...as('warning', warnings),
    ...as(prune ? 'error' : 'warning', doubts),
    ...as('error', [...conflicts, ...errors, ...refusals]),
  ];
  const named = new Set(diagnostics.map(({ file }) => file));
  const files = (named.size ? usage.modules : [])
    .map((module) => ({ file: app.nameOf(module), text: module.text }))
    .filter(({ file }) => named.has(file));
  if (diagnostics.some(({ severity }) => severity === 'error'))
    return { added: [], removed: [], diagnostics, files };

  if (!check) await writeFiles(new Map(contents), { cwd: project.cwd });
  const added = additions.map(({ id }) => ({ id, hasText: texts.has(id) }));
  return { added, removed: unused, diagnostics, files };
}

const idsInAnyLocale = (catalog: ProjectCatalog): string[] => [
  ...new Set(catalog.locales.flatMap((locale) => [...catalog.messagesOf(locale).keys()])),
];

/** A fault that hides messages would have them added again, or left behind in one locale. */
function requireReadable(catalog: ProjectCatalog, locales: readonly string[]): void {
  for (const { errors } of locales.flatMap((locale) => catalog.filesOf(locale))) {
    const fault = errors.find(({ id }) => id === undefined);
    if (fault) throw fault;
  }
}

/** The files to write, or else the new ids that the catalogue cannot take. */
function planFiles(
  app: App,
  catalog: ProjectCatalog,
  additions: readonly Addition[],
  unused: readonly string[],
): { contents: [string, FileContent][]; refusals: CodeDiagnostic[] } {
  const removals = catalog.locales.flatMap((locale) =>
    unused.map((id) => ({ locale, id, source: null })),
  );
  const refusals: CodeDiagnostic[] = [];
  while (refusals.length < MAX_REFUSALS) {
    try {
      const edited = planEdits(catalog, [...removals, ...additions]);
      return { contents: [...edited, ...recordWithout(catalog, unused)], refusals };
    } catch (error) {
      const refused =
        isMessageError(error) &&
        additions.find((each) => isAbout(error as MessageError, catalog, each));
      if (!refused) throw error;
      refusals.push(refusalOf(app, catalog, refused, error as MessageError));
      additions = additions.filter((each) => each !== refused);
    }
  }
  return { contents: [], refusals };
}

/** An error names its id, unless no file can hold that id. */
function isAbout(error: MessageError, catalog: ProjectCatalog, { locale, id }: Addition): boolean {
  if (error.id !== undefined) return error.id === id;
  try {
    catalog.placeFor(locale, id);
    return false;
  } catch (own) {
    return (own as Error).message === error.message;
  }
}

function refusalOf(
  app: App,
  catalog: ProjectCatalog,
  { id, place }: Addition,
  { type: rule, reason, suggestion, file }: MessageError & { file?: string },
): CodeDiagnostic {
  const member = catalog
    .sourceMessages()
    .ids()
    .find((each) => each.startsWith(`${id}.`));
  const words =
    file && member
      ? {
          message: `${quoted(id)} is a group of messages in ${file}, so it cannot be a message too.`,
          suggestion: `name one of them, such as ${quoted(member)}, or use another id`,
        }
      : {
          message: `${reason}${file ? ` (${file})` : ''}.`,
          suggestion: suggestion ?? 'use another id',
        };
  return app.diagnosticAt(place, { rule, id, ...words });
}

/** A message that later gets a pruned id must not inherit what `mf2.lock` says of the old one. */
function recordWithout(catalog: ProjectCatalog, ids: readonly string[]): [string, string][] {
  if (!ids.length) return [];
  const record = new SourceRecord(catalog);
  for (const locale of record.locales) for (const id of ids) record.set(locale, id, undefined);
  return record.changes;
}

function planAdditions(
  app: App,
  uses: readonly Use[],
  texts: ReadonlyMap<string, InlineText>,
  index: CatalogIndex,
  locale: string,
): { additions: Addition[] } & Record<'errors' | 'warnings', CodeDiagnostic[]> {
  const converter = new FastConverter(locale);
  const additions: Addition[] = [];
  const errors: CodeDiagnostic[] = [];
  const warnings: CodeDiagnostic[] = [];
  const seen = new Set<string>();
  for (const use of uses) {
    const id = onlyId(use);
    if (!id || !use.isRequired || seen.has(id)) continue;
    const inline = texts.get(id);
    const old = index.messages.sourceOf(id);
    if (old === undefined && !inline && index.serves(use)) continue;
    seen.add(id);
    if (!inline) {
      if (old === undefined) additions.push({ locale, id, source: asMessage(id), place: use });
      continue;
    }
    try {
      if (old === undefined) {
        const { source, notes } = toMF2(inline, converter);
        const description = inline.description || undefined;
        additions.push({ locale, id, source, description, place: use });
        for (const { type, message } of notes)
          warnings.push(app.diagnosticAt(inline, { rule: type, message: `${message}.`, id }));
      } else if (differs(old, inline, converter)) {
        const message = `The catalogue has another text for ${quoted(id)}, and that one is shown.`;
        const suggestion = 'edit it there, or remove it there and extract again';
        warnings.push(app.diagnosticAt(inline, { rule: 'changed-text', message, suggestion, id }));
      }
    } catch (error) {
      if (!isMessageError(error)) throw error;
      const { type, reason, suggestion } = error as MessageError;
      const message = `The text of ${quoted(id)} is not valid ${inline.syntax.toUpperCase()}. ${reason}.`;
      const list = old === undefined ? errors : warnings;
      list.push(app.diagnosticAt(inline, { rule: type, message, suggestion, id }));
    }
  }
  return { additions, errors, warnings };
}
