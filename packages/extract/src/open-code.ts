// What an editor or a linter asks about the app's code.
import { statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { listRules, type Diagnostic } from '@mf2kit/check';
import { openProject } from '@mf2kit/project/internal';
import { App, type CodeDiagnostic } from './app.js';
import { checkCode } from './check-code.js';
import { findUsage } from './follow/find-usage.js';
import { readModule } from './read/read-module.js';
import { repair } from './read/repair.js';
import { CatalogIndex, type SourceMessages } from './report/catalog-index.js';
import { checkUses } from './report/check-uses.js';
import { doubtsOf, unreadSource } from './report/doubts.js';
import { inlineTextsOf } from './report/inline-texts.js';
import { findUnused, unusedMessage } from './report/unused.js';

/** How many milliseconds `readApp` reads files before it lets the editor's requests through. */
const TIME_SLICE = 15;

export interface MessageUse {
  /** Offsets of the id in the text. For a literal, they leave out its quotes. */
  start: number;
  end: number;
  /** The id is a string written at this place, so a completion can replace the range. */
  isLiteral: boolean;
  /** What goes before the written id, with its dot: `cart.` after `t.scope('cart')`. */
  scope: string;
  /** The source locale's ids that it may name: several for a computed id, none for an unknown one. */
  ids: string[];
}

export interface CodeFile {
  /** In the order of the text. */
  uses: MessageUse[];
  /** All but `unused-message`, and conflicts with other files. */
  diagnostics: Diagnostic[];
}

/** What can be known only from all the files together. */
export interface AppUsage {
  /** The markup that providers give to every message, unless some of it is not known. */
  sharedMarkup: string[] | undefined;
  /** The `unused-message` diagnostics. There are none while any id or file is in doubt. */
  unusedIn(messages: SourceMessages): Diagnostic[];
}

export interface Code {
  /** Compares every file with the messages, as `mf2 check` does. `files` are for `formatDiagnostics`. */
  check(messages: SourceMessages): {
    diagnostics: Diagnostic[];
    files: { file: string; text: string }[];
  };
  /** Whether `sources` names a file. The path is absolute, and need not exist. */
  has(path: string): boolean;
  /**
   * Reads a file's text, which also stands for the file where others import it.
   * @param appUsage It is called only if a use lacks some markup. Without a result, that is no error.
   */
  read(
    path: string,
    text: string,
    messages: SourceMessages,
    appUsage: () => AppUsage | undefined,
  ): CodeFile;
  /** Reads every file, with pauses for other work. Rejects if `sources` matches none. */
  readApp(): Promise<AppUsage>;
  /** Call it when a file is closed, or is changed, added or removed on disk. */
  forget(path: string): void;
  /** The files that have changed on disk since a time, in milliseconds from 1970. */
  changedSince(time: number): string[];
}

export interface CodeOptions {
  /** Where the search for the configuration starts. By default, the working folder. */
  cwd?: string;
  /** By default, the nearest `mf2.config.json`. */
  config?: string;
  sourceLocale?: string;
  /** With `false`, the app's Vue and Svelte compilers are not loaded. */
  isTrusted?: boolean;
}

/** Reads only the configuration yet. Throws `bad-config` without the setting `sources`. */
export function openCode({ cwd, config, sourceLocale, isTrusted }: CodeOptions = {}): Code {
  const project = openProject({ cwd, config, sourceLocale });
  const app = new App(project, isTrusted);
  const { modules } = app;
  const defaults = new Map(listRules().map(({ name, severity }) => [name, severity]));
  const withSeverities = (found: readonly CodeDiagnostic[]): Diagnostic[] =>
    found.flatMap((each) => {
      const severity = project.config.rules[each.rule] ?? defaults.get(each.rule);
      return severity && severity !== 'off' ? { ...each, severity } : [];
    });

  const read: Code['read'] = (path, text, messages, appUsage) => {
    const given = readModule(path, text, modules.options);
    const repaired = given.failure && repair(given, modules.options);
    const module = repaired?.module ?? given;
    const offsetOf = repaired?.originalOffset ?? Number;
    modules.put(module);
    const usage = findUsage([module], modules);
    const uses = usage.uses.filter((use) => use.module === module);
    const doubts = usage.doubts.filter((doubt) => doubt.module === module);
    const index = new CatalogIndex(messages);

    const sharedMarkup = (): string[] | undefined =>
      usage.sharedMarkup && appUsage()?.sharedMarkup?.concat(usage.sharedMarkup);

    // An id that is half typed is no error yet.
    const found = given.failure
      ? unreadSource(app, given)
      : [
          ...checkUses(app, uses, index, sharedMarkup),
          ...inlineTextsOf(app, uses).conflicts,
          ...doubtsOf(app, { ...usage, doubts }),
        ];
    const byStart = new Map<number, MessageUse>();
    for (const { start, end, isLiteral, scopes, ids } of uses) {
      const quotes = Number(isLiteral && /['"`]/.test(module.text[start]!));
      if (byStart.has(start)) continue;
      byStart.set(start, {
        start: offsetOf(start + quotes),
        end: offsetOf(end - quotes),
        isLiteral,
        scope: scopes.find((each) => !each.includes('\0')) ?? '',
        ids: [...new Set(ids.flatMap((id) => index.matching(id)))],
      });
    }
    return {
      uses: [...byStart.values()].sort((a, b) => a.start - b.start),
      diagnostics: withSeverities(found),
    };
  };

  async function readApp(): Promise<AppUsage> {
    let sliceStart = performance.now();
    for (const path of app.sources.list()) {
      modules.at(path);
      if (performance.now() - sliceStart < TIME_SLICE) continue;
      await setImmediate();
      sliceStart = performance.now();
    }
    const usage = app.read();
    // The catalogue is compared after each edit of it, and the code's side stays the same.
    let isReached: ((id: string) => boolean) | undefined;
    const reach = () => (isReached ??= usage.reach());
    return {
      sharedMarkup: usage.sharedMarkup,
      unusedIn(messages) {
        const index = new CatalogIndex(messages);
        const { unused } = findUnused(app, { ...usage, reach }, index, index.ids);
        return withSeverities(unused.map((id) => unusedMessage(messages, id)));
      },
    };
  }

  return {
    check(messages) {
      const { diagnostics, files } = checkCode(app, messages);
      return { diagnostics: withSeverities(diagnostics), files };
    },
    has: (path) => app.sources.has(path),
    read,
    readApp,
    forget: (path) => modules.forget(path),
    changedSince: (time) =>
      app.sources
        .list()
        .filter((path) => (statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? time) >= time),
  };
}
