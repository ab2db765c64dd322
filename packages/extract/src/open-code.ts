// What an editor asks about one file of the app's code.
import type { Diagnostic } from '@mf2kit/check';
import { severitiesOf } from '@mf2kit/check/internal';
import type { Project, ProjectCatalog } from '@mf2kit/project/internal';
import { App } from './app.js';
import { findUsage, type Usage } from './follow/find-usage.js';
import { readModule } from './read/read-module.js';
import { repair } from './read/repair.js';
import { CatalogIndex } from './report/catalog-index.js';
import { checkUses } from './report/check-uses.js';
import { doubtsOf, unreadSource } from './report/doubts.js';
import { inlineTextsOf } from './report/inline-texts.js';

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

export interface Code {
  /** Whether `sources` names a file. The path is absolute, and need not exist. */
  has(path: string): boolean;
  /** Reads a file's text, which also stands for the file where others import it. */
  read(path: string, text: string, catalog: ProjectCatalog): CodeFile;
  /** Call it when a file is closed, or is changed, added or removed on disk. */
  forget(path: string): void;
}

/**
 * Reads nothing yet. Throws `bad-config` without the setting `sources`.
 * @param options With `isTrusted: false`, the app's Vue and Svelte compilers are not loaded.
 */
export function openCode(project: Project, options: { isTrusted?: boolean } = {}): Code {
  const app = new App(project, options.isTrusted);
  const { modules } = app;
  const severities = severitiesOf(project.config.rules);
  let whole: Pick<Usage, 'sharedMarkup'> | undefined;

  /** Finding the providers takes every file, so it is done once, and only if it matters. */
  function sharedMarkup(own: Usage): string[] | undefined {
    whole ??= { sharedMarkup: app.sources.list().length ? app.read().sharedMarkup : [] };
    return own.sharedMarkup && whole.sharedMarkup?.concat(own.sharedMarkup);
  }

  function read(path: string, text: string, catalog: ProjectCatalog): CodeFile {
    const given = readModule(path, text, modules.options);
    const repaired = given.failure && repair(given, modules.options);
    const module = repaired?.module ?? given;
    const offsetOf = repaired?.originalOffset ?? Number;
    modules.put(module);
    const usage = findUsage([module], modules);
    const uses = usage.uses.filter((use) => use.module === module);
    const doubts = usage.doubts.filter((doubt) => doubt.module === module);
    const index = new CatalogIndex(catalog);

    // An id that is half typed is no error yet.
    const found = given.failure
      ? unreadSource(app, given)
      : [
          ...checkUses(app, uses, index, () => sharedMarkup(usage)),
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
      diagnostics: found.flatMap((each) => {
        const severity = severities.get(each.rule);
        return severity ? { ...each, severity } : [];
      }),
    };
  }

  return {
    has: (path) => app.sources.has(path),
    read,
    forget(path) {
      modules.forget(path);
      whole = undefined;
    },
  };
}
