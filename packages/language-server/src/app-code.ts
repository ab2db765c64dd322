import { openCode, type AppUsage, type Code, type CodeFile } from '@mf2kit/extract/internal';
import {
  isInside,
  type FilePlace,
  type Project,
  type ProjectCatalog,
} from '@mf2kit/project/internal';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { CatalogCache } from './catalog-cache.js';
import { pathOf } from './document-path.js';
import type { OpenedProject } from './projects.js';

/** Some file systems round a file's time down by this many milliseconds. */
const FILE_TIME_PRECISION = 2000;

/** One version of an open file of the app's code, read and checked. */
export interface CodeSnapshot extends CodeFile {
  document: TextDocument;
  catalog: ProjectCatalog;
  /** The open catalogue files, by their paths in the catalogue. */
  catalogDocuments: ReadonlyMap<string, TextDocument>;
}

export interface Editor {
  openDocuments(): TextDocument[];
  /** Called when the whole app has been read, since that can change any file's diagnostics. */
  onAppRead(): void;
}

/** The code of one project, as the setting `sources` names it. */
export class AppCode {
  readonly #project: Project;
  readonly #editor: Editor;
  readonly #code: Code;
  readonly #catalog: CatalogCache;
  #files = new WeakMap<TextDocument, { version: number; file: CodeFile }>();
  #usage: AppUsage | undefined;
  #isUsageStale = true;
  #isReadingApp = false;
  #lastScan = Date.now();

  constructor({ project, isTrusted }: OpenedProject, editor: Editor) {
    this.#project = project;
    this.#editor = editor;
    const { cwd, config, sourceLocale } = project;
    this.#code = openCode({ cwd, config: config.path, sourceLocale, isTrusted });
    this.#catalog = new CatalogCache((options) => project.catalog(options));
  }

  has(path: string): boolean {
    return this.#code.has(path);
  }

  /** False for a `.mf2` file outside the catalogue that the code uses. */
  hasCatalogFile({ path }: FilePlace): boolean {
    return this.#project.folders.some((folder) => isInside(folder, path));
  }

  /** Compares a file with the catalogue, unsaved edits included. Throws if there is no catalogue. */
  snapshot(path: string, document: TextDocument): CodeSnapshot {
    const catalogDocuments = this.#catalogDocuments();
    const texts = new Map(Array.from(catalogDocuments, ([key, each]) => [key, each.getText()]));
    const catalog = this.#catalog.withUnsaved(texts);
    catalog.requireSource();
    const { uri, languageId, version } = document;
    if (this.#files.get(document)?.version !== version) {
      const file = this.#code.read(path, document.getText(), catalog.sourceMessages(), () =>
        this.usage(),
      );
      this.#files.set(document, { version, file });
    }
    // Edits change the document in place, so it is copied.
    const copy = TextDocument.create(uri, languageId, version, document.getText());
    return { ...this.#files.get(document)!.file, document: copy, catalog, catalogDocuments };
  }

  /**
   * What the last reading of the whole app found. That can take seconds, so nothing waits for it:
   * if the result is missing or stale, a new reading starts in the background.
   */
  usage(): AppUsage | undefined {
    if (this.#isUsageStale && !this.#isReadingApp) void this.#readApp();
    return this.#usage;
  }

  /** Another file has changed, so the last snapshots may be out of date. */
  invalidate(): void {
    this.#files = new WeakMap();
    this.#catalog.forgetListing();
  }

  /** A file of code was saved or closed, or was changed, added or removed on disk. */
  forget(path: string): void {
    this.#code.forget(path);
    this.#isUsageStale = true;
  }

  /** Looks for changes on disk, for an editor that does not report them. */
  forgetChanged(): void {
    const since = this.#lastScan - FILE_TIME_PRECISION;
    this.#lastScan = Date.now();
    for (const path of this.#code.changedSince(since)) this.forget(path);
  }

  async #readApp(): Promise<void> {
    this.#isUsageStale = false;
    this.#isReadingApp = true;
    // The answer that is being prepared goes out first.
    await new Promise((resolve) => setTimeout(resolve));
    // If `sources` matches no file, nothing is called unused. `mf2 check` reports the setting.
    this.#usage = await this.#code.readApp().catch(() => undefined);
    this.#isReadingApp = false;
    this.#editor.onAppRead();
  }

  #catalogDocuments(): Map<string, TextDocument> {
    const documents = new Map<string, TextDocument>();
    for (const document of this.#editor.openDocuments()) {
      const { path, isOnDisk } = pathOf(document) ?? {};
      const place = path && isOnDisk && this.#project.placeOf(path);
      if (place) documents.set(place.path, document);
    }
    return documents;
  }
}
