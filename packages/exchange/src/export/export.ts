import { join, resolve } from 'node:path';
import { MessageError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import { displayName, writeFiles, type LocatedMessage } from '@mf2kit/project/internal';
import type { Functions } from '@mf2kit/runtime';
import type { ExchangeFormat, FileWriter, Writer } from '../format.js';
import { gridOf, wordingOf } from '../message/compare.js';
import { createLegend } from '../message/notes.js';
import type { Outgoing } from '../message/outgoing.js';
import { attempt } from '../message/read.js';
import { isStale, NONE } from '@mf2kit/project/internal';
import { Report, type Reported } from '../report.js';
import { printStamp } from '../stamp.js';
import {
  isError,
  lineFor,
  openWorkspace,
  problemOf,
  type CatalogOptions,
  type Home,
  type Original,
  type Problem,
  type Workspace,
} from '../workspace.js';

export interface ExportOptions extends CatalogOptions {
  format: ExchangeFormat;
  /** The folder that gets the files. */
  out: string;
  /** By default, every locale that the catalogue has. A locale that it lacks starts a new language. */
  locales?: readonly string[];
  /** Sends only what is missing, stale or broken. */
  pending?: boolean;
  onProgress?(done: number, total: number): void;
}

export interface ExportedFile {
  file: string;
  locale: string;
  messages: number;
  /** How many of them need a translator. */
  pending: number;
}

export interface ExportResult extends Reported {
  files: ExportedFile[];
  /** The record of source texts, if it was written. */
  record?: string;
}

// Each format is loaded only when it is used.
const WRITERS: Record<ExchangeFormat, (functions: Functions) => Promise<Writer>> = {
  icu: async (functions) => (await import('../icu/file.js')).createIcuWriter(functions),
  xliff12: async () => (await import('../xliff/write.js')).xliff12Writer,
  xliff20: async () => (await import('../xliff/write.js')).xliff20Writer,
  po: async () => (await import('../po/file.js')).poWriter,
};

/** Writes a file for each target locale, and notes in the record what went out. */
export async function exportTranslations(options: ExportOptions): Promise<ExportResult> {
  const { format, out, pending = false, onProgress } = options;
  if (!Object.hasOwn(WRITERS, format)) {
    const suggestion = `use one of ${Object.keys(WRITERS).join(', ')}`;
    throw new MessageError('bad-config', `There is no format ${show(format)}`, { suggestion });
  }
  const workspace = await openWorkspace(options);
  const { catalog, project, record } = workspace;
  const locales = workspace.targetLocales(options.locales);
  const writer = await WRITERS[format](workspace.functions);
  if (locales.length === 0 && !writer.isMonolingual) {
    const suggestion = 'start one with --locale';
    throw new MessageError('bad-config', 'The catalogue has no locale to translate into', {
      suggestion,
    });
  }
  const pathOf = (locale: string): string =>
    join(resolve(catalog.cwd, out), `${locale}.${writer.extension}`);
  if (project.placeOf(pathOf(locales[0] ?? catalog.sourceLocale))) {
    const reason = `The files in ${out} would be taken for a part of the catalogue`;
    throw new MessageError('bad-config', reason, { suggestion: 'export to a folder outside it' });
  }
  for (const locale of locales) workspace.requireReadable(locale);

  const exporter = new Exporter(workspace, writer, pending);
  const files: ExportedFile[] = [];
  const contents = new Map<string, Uint8Array>();
  // The source locale's file is last, since it holds only what the others need.
  const all = writer.isMonolingual ? [...locales, catalog.sourceLocale] : locales;
  for (const locale of all) {
    onProgress?.(files.length, all.length);
    const { bytes, ...counts } = exporter.exportLocale(locale);
    contents.set(pathOf(locale), bytes);
    files.push({ file: displayName(pathOf(locale), catalog.cwd), locale, ...counts });
  }
  const { changes } = record;
  await writeFiles(new Map<string, string | Uint8Array>([...contents, ...changes]), {
    cwd: catalog.cwd,
  });
  return { files, ...(changes.length > 0 && { record: record.file }), ...exporter.report.result };
}

const NO_HOME: Home = { problems: [], fingerprint: NONE, line: undefined, state: 'translated' };

const needsTranslator = ({ state }: Home): boolean =>
  state !== 'translated' && state !== 'inherited';

class Exporter {
  readonly report = new Report();
  readonly #workspace: Workspace;
  readonly #writer: Writer;
  readonly #isPendingOnly: boolean;
  readonly #legendOf: ReturnType<typeof createLegend>;
  readonly #sentIds = new Set<string>();
  readonly #reported = new Set<string>();

  constructor(workspace: Workspace, writer: Writer, isPendingOnly: boolean) {
    this.#workspace = workspace;
    this.#writer = writer;
    this.#isPendingOnly = isPendingOnly;
    this.#legendOf = createLegend(workspace.functions);
  }

  exportLocale(locale: string): { bytes: Uint8Array; messages: number; pending: number } {
    const { catalog, ids, record } = this.#workspace;
    const isSource = locale === catalog.sourceLocale;
    const file = this.#writer.open(catalog.sourceLocale, locale);
    const counts = { messages: 0, pending: 0 };
    if (!isSource) record.track(locale, (id) => ids.has(id));
    for (const id of ids) {
      const original = this.#workspace.originalOf(id);
      if (original.error) {
        this.#leaveOut(original, id, 'its source is broken', original.error);
        continue;
      }
      const home = isSource ? NO_HOME : this.#workspace.homeOf(locale, id);
      const isWanted =
        !this.#isPendingOnly || (isSource ? this.#sentIds.has(id) : needsTranslator(home));
      const isSent = isWanted && this.#add(file, id, locale, original, home);
      if (!isSource) this.#note(locale, id, original, home, isSent);
      if (!isSent) continue;
      if (this.#isPendingOnly) this.#sentIds.add(id);
      counts.messages++;
      if (needsTranslator(home)) counts.pending++;
    }
    return { bytes: file.finish(), ...counts };
  }

  #note(locale: string, id: string, original: Original, home: Home, isSent: boolean): void {
    const line = home.message
      ? lineFor(home, original)
      : { source: NONE, translation: NONE, sent: home.line?.sent };
    if (isSent && this.#writer.isMonolingual)
      line.sent = line.source === original.fingerprint ? undefined : original.fingerprint;
    this.#workspace.record.set(locale, id, home.message || line.sent ? line : undefined);
  }

  #add(file: FileWriter, id: string, locale: string, original: Original, home: Home): boolean {
    const { table, message, problems } = home;
    const master = original.master!;
    const setting = this.#workspace.settingOf(master, locale);
    const notes = original.entry.description ? [original.entry.description] : [];
    const error = problems.find(isError);
    if (message && !table) {
      notes.push(`The present translation is broken: ${message.entry.source}`);
      const text = `${show(id)} is broken, so it goes out as untranslated: ${error!.message}`;
      this.report.add(message.file, message.entry.value, {
        rule: 'broken-translation',
        severity: 'warning',
        message: text,
        id,
        locale,
      });
    } else if (error) notes.push(error.message);

    const failure = attempt(() => {
      const grid = table ? gridOf(setting, table) : gridOf(setting);
      const isSource = locale === setting.sourceLocale;
      const stamp = printStamp({
        source: original.fingerprint,
        translation: isSource ? undefined : home.fingerprint,
        wording: table && wordingOf(grid, table),
      });
      const outgoing: Outgoing = {
        master,
        locale,
        sourceLocale: setting.sourceLocale,
        selection: setting.selection,
        id,
        grid,
        translation: table,
        isStale: !!table && isStale(home.line, original.fingerprint),
        isFaulty: !!error,
        lacksForms: problems.some(({ rule }) => rule === 'missing-plural-category'),
        notes,
        stamp,
        legendOf: (sentences) => this.#legendOf(sentences, () => master.names, locale),
      };
      file.add(outgoing, (what) => {
        const text = `ICU cannot say ${what}. It is restored on import, but an ICU preview may differ`;
        this.#once(original, { rule: 'inexact', severity: 'warning', message: text }, id);
      });
    });
    if (failure)
      this.#leaveOut(
        table && message ? message : original,
        id,
        'no file can carry it',
        problemOf(failure),
      );
    return !failure;
  }

  #leaveOut(at: LocatedMessage, id: string, why: string, { rule, message }: Problem): void {
    this.#once(
      at,
      { rule, severity: 'error', message: `${show(id)} is left out, since ${why}: ${message}` },
      id,
    );
  }

  #once({ file, entry }: LocatedMessage, problem: Problem, id: string): void {
    const key = `${id} ${problem.message}`;
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    this.report.add(file, entry.value, { ...problem, id, locale: file.locale });
  }
}
