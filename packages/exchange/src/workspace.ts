// A catalogue as export, import and status see it: each message with its state in each locale.
import { listRules } from '@mf2kit/check';
import { createMessageChecker } from '@mf2kit/check/internal';
import { MessageError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import {
  createTableReader,
  isStale,
  NONE,
  SourceRecord,
  type Line,
  localeOfName,
  openProject,
  type LocatedMessage,
  type Project,
  type ProjectCatalog,
} from '@mf2kit/project/internal';
import { parentLocales, type Functions } from '@mf2kit/runtime';
import type { Setting } from './message/compare.js';
import { checkingByShape, type Checked, type CheckTable } from './message/fast-check.js';
import { Selection } from './message/grid.js';
import { Master } from './message/master.js';
import { attempt, fingerprintOf, fingerprintOfTable } from './message/read.js';
import { createShaper } from './message/shapes.js';
import type { Table } from './message/table.js';

/** Where the catalogue is. Each overrides its setting in `mf2.config.json`. */
export interface CatalogOptions {
  cwd?: string;
  config?: string;
  /** The catalogue's folder. */
  catalog?: string;
  sourceLocale?: string;
  plugins?: readonly string[];
}

export type Problem = Pick<
  Checked['diagnostics'][number],
  'rule' | 'severity' | 'message' | 'suggestion'
>;

/** A message of the source locale. It has a `master` or else an `error`. */
export interface Original extends LocatedMessage {
  master?: Master;
  error?: Problem;
  fingerprint: string;
  checked: Checked;
}

/** What a locale has for a message. */
export interface Home {
  message?: LocatedMessage;
  /** The message with its own placeholders, or why it is not valid. */
  read?: Table | MessageError;
  /** None if there is no message, or it fails at run time. */
  table?: Table;
  problems: readonly Problem[];
  fingerprint: string;
  line: Line | undefined;
  state: 'translated' | 'inherited' | 'missing' | 'stale' | 'broken';
}

const PSEUDO_LOCALE = /-X[AB]$/;

export const problemOf = ({ type, reason, suggestion }: MessageError): Problem => ({
  rule: type,
  severity: 'error',
  message: reason,
  suggestion,
});

export const isError = ({ severity }: Problem): boolean => severity === 'error';

const RULES = /* @__PURE__ */ listRules();

/** A project may make a warning an error, but the message still works. */
const failsAtRunTime = (problem: Problem): boolean =>
  isError(problem) && RULES.find(({ name }) => name === problem.rule)?.severity !== 'warning';

export async function openWorkspace(options: CatalogOptions): Promise<Workspace> {
  const { cwd, config, catalog, sourceLocale, plugins } = options;
  const ruleNames = RULES.map(({ name }) => name);
  const project = openProject({ cwd, config, catalog, sourceLocale, plugins, ruleNames });
  return new Workspace(project, (await project.loadFunctions()).functions);
}

export class Workspace {
  readonly project: Project;
  readonly functions: Functions;
  readonly catalog: ProjectCatalog;
  readonly record: SourceRecord;
  /** Of the source locale, in the order of its files. */
  readonly ids: ReadonlySet<string>;
  readonly withShape = createShaper();
  readonly #check: CheckTable;
  readonly #readTable = createTableReader();
  readonly #selection: Selection;
  readonly #originals = new Map<string, Original>();
  readonly #parents = new Map<string, string[]>();

  constructor(project: Project, functions: Functions) {
    const catalog = project.catalog();
    catalog.requireSource();
    this.project = project;
    this.functions = functions;
    this.catalog = catalog;
    this.record = new SourceRecord(catalog);
    this.#check = checkingByShape(createMessageChecker({ functions, rules: project.config.rules }));
    this.#selection = new Selection(functions, catalog.sourceLocale);
    for (const locale of catalog.sourceLocales) this.requireReadable(locale);
    this.ids = new Set(
      catalog.sourceLocales.flatMap((locale) => [...catalog.messagesOf(locale).keys()]),
    );
  }

  /** Throws if a file has an error that may hide messages, which would then pass for missing. */
  requireReadable(locale: string): void {
    for (const { errors } of this.catalog.filesOf(locale)) {
      const error = errors.find(({ id }) => id === undefined);
      if (error) throw error;
    }
  }

  /** The locales that people translate into; or those that are named, which may be new. */
  targetLocales(names: readonly string[] = []): string[] {
    const { locales, sourceLocales } = this.catalog;
    if (names.length === 0)
      return locales.filter(
        (locale) => !sourceLocales.includes(locale) && !PSEUDO_LOCALE.test(locale),
      );
    return [...new Set(names.map((name) => this.#targetLocale(name)))];
  }

  #targetLocale(name: string): string {
    const locale = this.localeOfName(name);
    if (!locale)
      throw new MessageError('bad-config', `${show(name)} is not a locale`, {
        suggestion: 'write it as pl or pt-BR',
      });
    if (this.catalog.sourceLocales.includes(locale) || locale === this.catalog.sourceLocale)
      throw new MessageError(
        'bad-config',
        `${locale} is the source locale, which is not translated`,
      );
    return locale;
  }

  localeOfName(name: string): string | undefined {
    const known = this.catalog.places.find(
      ({ locale, localeName }) => name === locale || name === localeName,
    );
    return known?.locale ?? localeOfName(name, this.project.config.localeAliases);
  }

  settingOf(master: Master, locale: string): Setting {
    return { master, locale, sourceLocale: this.catalog.sourceLocale, selection: this.#selection };
  }

  originalOf(id: string): Original {
    let original = this.#originals.get(id);
    if (original) return original;
    const { file, entry } = this.catalog.sourceOf(id)!;
    const read = this.#read(entry.source);
    const table = 'rows' in read ? read : undefined;
    const checked = this.#check(entry.source, table, file.locale);
    const error =
      checked.diagnostics.find(failsAtRunTime) ?? ('rows' in read ? undefined : problemOf(read));
    const master = error ? undefined : new Master(table!);
    original = {
      file,
      entry,
      checked,
      master,
      error,
      fingerprint: master?.fingerprint ?? fingerprintOf(entry.source),
    };
    this.#originals.set(id, original);
    return original;
  }

  #read(text: string): Table | MessageError {
    return attempt(() => this.#readTable(text));
  }

  /** What the checker says of a text as a translation of this message. `read` is its table. */
  check(
    text: string,
    locale: string,
    { checked }: Original,
    read: Table | MessageError,
  ): readonly Problem[] {
    return this.#check(text, 'rows' in read ? read : undefined, locale, checked).diagnostics;
  }

  /** @param isChecked Without the checker it is quicker, but misses some broken translations. */
  homeOf(locale: string, id: string, isChecked = true): Home {
    const original = this.originalOf(id);
    const message = this.catalog.messagesOf(locale).get(id);
    const read = message && this.#read(message.entry.source);
    const isValid = !!read && 'rows' in read;
    const fingerprint = !message
      ? NONE
      : isValid
        ? fingerprintOfTable(read)
        : fingerprintOf(message.entry.source);
    const source = original.fingerprint;
    const line = this.record.get(locale, id, () => ({ source, translation: fingerprint }));
    const table = isValid ? original.master?.adopt(read) : undefined;
    const home: Home = {
      message,
      read,
      table,
      problems: [],
      fingerprint,
      line,
      state: 'translated',
    };
    if (!message) home.state = this.#inherits(locale, id) ? 'inherited' : 'missing';
    else if (isStale(line, source)) home.state = 'stale';
    if (isChecked || !isValid) this.checkHome(home, locale, original);
    return home;
  }

  /** Adds what the checker says, and takes away the table if the translation fails at run time. */
  checkHome(home: Home, locale: string, original: Original): void {
    const { message, read } = home;
    if (!message || !read) return;
    home.problems = this.check(message.entry.source, locale, original, read);
    if (home.problems.some(failsAtRunTime)) home.table = undefined;
    else if (!('rows' in read)) home.problems = [...home.problems, problemOf(read)];
    if (home.problems.some(isError)) home.state = 'broken';
  }

  #inherits(locale: string, id: string): boolean {
    const { catalog } = this;
    if (!this.#parents.has(locale))
      this.#parents.set(locale, parentLocales(locale, catalog.locales));
    return this.#parents.get(locale)!.some((parent) => catalog.messagesOf(parent).has(id));
  }
}

/** The line of a translation that stays as it is. One that has none yet counts as up to date. */
export const lineFor = ({ line, fingerprint }: Home, original: Original): Line => ({
  source: line && line.source !== NONE ? line.source : original.fingerprint,
  translation: fingerprint,
  isImported: line?.isImported && line.translation === fingerprint,
  sent: line?.sent,
});
