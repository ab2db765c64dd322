import { dirname } from 'node:path';
import type { CatalogCheckOptions, Diagnostic } from '@mf2kit/check';
import type { EditorOptions } from '@mf2kit/check/editor';
import { checkProject, type ProjectCheck } from '@mf2kit/check/internal';
import { isMessageError, type MessageError } from '@mf2kit/model';
import {
  findStaleTranslations,
  type CatalogEntry,
  type FilePlace,
  type PlacedFile,
  type Project,
} from '@mf2kit/project/internal';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { AppCode } from './app-code.js';
import { createCachingChecker, PassCache, type CachingChecker } from './caching-checker.js';
import { CatalogCache } from './catalog-cache.js';

/** The semantic tokens of one message, encoded for the protocol, relative to the message's start. */
export interface TokenRun {
  data: number[];
  /** Where its last token starts. */
  last: { line: number; character: number };
}

/** One version of an open catalogue file, read and checked. */
export interface Snapshot {
  document: TextDocument;
  file: PlacedFile;
  /** The diagnostics that have a place in this file. */
  diagnostics: Diagnostic[];
  /** The diagnostics about messages that belong in this file and are not there. */
  missing: Diagnostic[];
  /** Why a check, such as that for stale translations, could not run. */
  failures: MessageError[];
  /** The tokens of each value, by its text in the file. */
  tokens: PassCache<TokenRun>;
  optionsFor(entry: CatalogEntry): EditorOptions;
}

interface CatalogFileOptions {
  project: Project;
  place: FilePlace;
  checkOptions: CatalogCheckOptions;
  isOnDisk: boolean;
  skipsPlugins: boolean;
  /** The project's code, if its configuration has `sources`. */
  code: AppCode | undefined;
}

/** An open catalogue file, with the results that are kept from one edit to the next. */
export class OpenCatalogFile {
  readonly project: Project;
  readonly #place: FilePlace;
  readonly #options: CatalogCheckOptions;
  readonly #skipsPlugins: boolean;
  readonly #code: AppCode | undefined;
  readonly #catalog: CatalogCache;
  readonly #checker: CachingChecker;
  readonly #tokens = new PassCache<TokenRun>();
  #last?: { version: number; snapshot: Promise<Snapshot> };
  #running: Promise<unknown> = Promise.resolve();

  constructor({ project, place, checkOptions, isOnDisk, skipsPlugins, code }: CatalogFileOptions) {
    // A .mf2 file whose path gives no locale can be in any folder, which must not be searched.
    const hasNoLocale = place.localeName === undefined && place.root === dirname(place.path);
    const isAlone = !isOnDisk || (hasNoLocale && !project.folders.includes(place.root));
    this.project = project;
    this.#place = place;
    this.#options = checkOptions;
    this.#skipsPlugins = skipsPlugins;
    this.#code = code?.hasCatalogFile(place) && isOnDisk ? code : undefined;
    this.#catalog = new CatalogCache((options) =>
      project.catalogAround(place, { ...options, isAlone }),
    );
    this.#checker = createCachingChecker(checkOptions, place.locale);
  }

  /** Another file has changed, so the last snapshot may be out of date. */
  invalidate(): void {
    this.#last = undefined;
    this.#catalog.forgetListing();
  }

  snapshot(document: TextDocument): Promise<Snapshot> {
    const { uri, languageId, version } = document;
    if (this.#last?.version !== version) {
      // Edits change the document in place, so it is copied. Checks share caches, so they queue.
      const copy = TextDocument.create(uri, languageId, version, document.getText());
      const snapshot = this.#running.then(() => this.#check(copy));
      this.#running = snapshot.catch(() => {});
      this.#last = { version, snapshot };
    }
    return this.#last.snapshot;
  }

  async #check(document: TextDocument): Promise<Snapshot> {
    const { locale, prefix, path, file: name } = this.#place;
    const catalog = this.#catalog.withUnsaved(new Map([[path, document.getText()]]));
    const isSource = catalog.sourceLocales.includes(locale);
    const isOpenFile = ({ file }: { file?: string }): boolean => file === name;
    const failures: MessageError[] = [];
    const reportUnused: ProjectCheck = (_, report) => {
      if (isSource)
        this.#code
          ?.usage()
          ?.unusedIn(catalog.sourceMessages())
          .forEach((unused) => report(unused));
    };
    // A damaged mf2.lock, for example, must not take away the file's other diagnostics.
    const checks = [findStaleTranslations, reportUnused].map(
      (check): ProjectCheck =>
        async (...args) => {
          try {
            await check(...args);
          } catch (error) {
            if (!isMessageError(error)) throw error;
            failures.push(error);
          }
        },
    );
    const { diagnostics } = await checkProject(
      { project: this.project, catalog, isWanted: isOpenFile },
      { checker: this.#checker, checks },
    );
    this.#checker.endPass();

    // A missing message is reported in the source locale's file with the same namespace.
    const sameNamespace = new Set<string | undefined>(
      catalog.places.filter((place) => place.prefix === prefix).map(({ file }) => file),
    );
    const own = diagnostics.filter(isOpenFile);
    const { functions, rules } = this.#options;
    return {
      document,
      file: catalog.filesOf(locale).find(isOpenFile)!,
      diagnostics: this.#skipsPlugins ? own.map(explainSkippedPlugins) : own,
      missing: diagnostics.filter(
        ({ rule, file }) => rule === 'missing-message' && sameNamespace.has(file),
      ),
      failures,
      tokens: this.#tokens,
      optionsFor: ({ id }) => ({
        functions,
        rules,
        locale,
        original: isSource ? undefined : catalog.sourceOf(id)?.entry.source,
      }),
    };
  }
}

/** A function that seems unknown may be in a plugin that was not loaded. */
function explainSkippedPlugins(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.rule !== 'unknown-function') return diagnostic;
  return {
    ...diagnostic,
    severity: 'warning',
    message: "This is no built-in function, and the project's plugins are not loaded.",
    suggestion: 'open the folder of mf2.config.json as a trusted workspace',
  };
}
