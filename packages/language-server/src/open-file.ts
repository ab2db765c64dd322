import type { CatalogCheckOptions, Diagnostic } from '@mf2kit/check';
import type { EditorOptions } from '@mf2kit/check/editor';
import {
  checkProject,
  createCachingChecker,
  PassCache,
  type CachingChecker,
  type ProjectCheck,
} from '@mf2kit/check/internal';
import { findStaleTranslations } from '@mf2kit/exchange/internal';
import { isMessageError, type MessageError } from '@mf2kit/model';
import type { CatalogEntry, FilePlace, PlacedFile, Project } from '@mf2kit/project/internal';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { OpenCatalog } from './open-catalog.js';

/** The sources of diagnostics beside the catalogue's own. `mf2 check` has the same list. */
const CHECKS: readonly ProjectCheck[] = [findStaleTranslations];

/** The tokens of one value in the protocol's encoding, with positions from the value's start. */
export interface TokenRun {
  data: number[];
  /** Where its last token starts. */
  last: { line: number; character: number };
}

/** One version of an open file, read and checked. */
export interface Snapshot {
  document: TextDocument;
  file: PlacedFile;
  /** The diagnostics that have a place in this file. */
  diagnostics: Diagnostic[];
  /** The diagnostics about messages that belong in this file and are not there. */
  missing: Diagnostic[];
  /** The errors of the further checks that could not run. */
  failures: MessageError[];
  /** The tokens of each value, by its text in the file. */
  tokens: PassCache<TokenRun>;
  optionsFor(entry: CatalogEntry): EditorOptions;
}

/** An open catalogue file, with the results that are kept from one edit to the next. */
export class OpenFile {
  readonly project: Project;
  readonly #place: FilePlace;
  readonly #options: CatalogCheckOptions;
  readonly #catalog: OpenCatalog;
  readonly #checker: CachingChecker;
  readonly #tokens = new PassCache<TokenRun>();
  #last?: { version: number; snapshot: Promise<Snapshot> };
  #running: Promise<unknown> = Promise.resolve();

  constructor(project: Project, place: FilePlace, options: CatalogCheckOptions, isOnDisk: boolean) {
    this.project = project;
    this.#place = place;
    this.#options = options;
    this.#catalog = new OpenCatalog(project, place, isOnDisk);
    this.#checker = createCachingChecker(options, place.locale);
  }

  /** Another file has changed, so the last snapshot may be out of date. */
  forget(): void {
    this.#last = undefined;
    this.#catalog.forgetListing();
  }

  snapshot(document: TextDocument): Promise<Snapshot> {
    const { uri, languageId, version } = document;
    if (this.#last?.version !== version) {
      // The document changes in place, so a check gets a copy, and waits for the check before it.
      const copy = TextDocument.create(uri, languageId, version, document.getText());
      const snapshot = this.#running.then(() => this.#check(copy));
      this.#running = snapshot.catch(() => {});
      this.#last = { version, snapshot };
    }
    return this.#last.snapshot;
  }

  async #check(document: TextDocument): Promise<Snapshot> {
    const { locale, prefix, file: name } = this.#place;
    const catalog = this.#catalog.withText(document.getText());
    const isOpenFile = ({ file }: { file?: string }): boolean => file === name;
    const failures: MessageError[] = [];
    // A damaged mf2.lock, for example, must not take away the file's other diagnostics.
    const checks = CHECKS.map((check): ProjectCheck => async (...args) => {
      try {
        await check(...args);
      } catch (error) {
        if (!isMessageError(error)) throw error;
        failures.push(error);
      }
    });
    const { diagnostics } = await checkProject(
      { project: this.project, catalog, isWanted: isOpenFile },
      { checker: this.#checker, checks },
    );
    this.#checker.endPass();

    const counterparts = new Set<string | undefined>(
      catalog.places.filter((place) => place.prefix === prefix).map(({ file }) => file),
    );
    const isSource = catalog.sourceLocales.includes(locale);
    const { functions, rules } = this.#options;
    return {
      document,
      file: catalog.filesOf(locale).find(isOpenFile)!,
      diagnostics: diagnostics.filter(isOpenFile),
      missing: diagnostics.filter(
        ({ rule, file }) => rule === 'missing-message' && counterparts.has(file),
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
