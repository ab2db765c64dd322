import { basename, dirname, resolve } from 'node:path';
import type { Diagnostic } from '@mf2kit/check';
import { checkProject, createMessageChecker } from '@mf2kit/check/internal';
import { formatOf, isInside, openProject, realPath } from '@mf2kit/project/internal';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { AppCode, type CodeSnapshot, type Editor } from './app-code.js';
import { pathOf } from './document-path.js';
import { OpenCatalogFile, type Snapshot } from './open-catalog-file.js';
import { CONFIG_FILE, Projects, type OpenedProject, type ProjectSource } from './projects.js';

/** The open documents, each with its project and its catalogue. */
export class Workspace {
  readonly #projects: Projects;
  readonly #editor: Editor;
  readonly #files = new WeakMap<TextDocument, OpenCatalogFile>();
  /** By the path of the configuration. */
  readonly #apps = new Map<string, { opened: OpenedProject; code: AppCode }>();

  constructor(source: ProjectSource, editor: Editor) {
    this.#projects = new Projects(source);
    this.#editor = editor;
  }

  /** Gives `undefined` for a document that holds no messages. Throws if the project is unusable. */
  async snapshotOf(document: TextDocument): Promise<Snapshot | undefined> {
    const { path, isOnDisk = false } = pathOf(document) ?? {};
    if (!path || !formatOf(path)) return undefined;
    const guessPlace = () => openProject({ cwd: dirname(path), config: false }).placeOf(path);
    let opened;
    try {
      opened = await this.#projects.of(isOnDisk ? dirname(path) : process.cwd());
    } catch (error) {
      // A broken configuration is shown in itself, and in the files that look like a catalogue's.
      if (basename(path) === CONFIG_FILE || guessPlace()) throw error;
      return undefined;
    }
    const { project, skipsPlugins } = opened;
    if (this.#files.get(document)?.project !== project) {
      const place = project.placeOf(path) ?? (isOnDisk ? undefined : guessPlace());
      if (!place) return undefined;
      const checkOptions = await opened.loadCheckOptions();
      // Another request may have opened the file while the plugins were loading.
      if (this.#files.get(document)?.project !== project) {
        const code = this.#codeOf(opened);
        const options = { project, place, checkOptions, isOnDisk, skipsPlugins, code };
        this.#files.set(document, new OpenCatalogFile(options));
      }
    }
    return this.#files.get(document)!.snapshot(document);
  }

  /** Gives `undefined` for a document that `sources` does not name. Throws if there is no catalogue. */
  async codeSnapshotOf(document: TextDocument): Promise<CodeSnapshot | undefined> {
    const { path, isOnDisk } = pathOf(document) ?? {};
    if (!path || !isOnDisk || formatOf(path)) return undefined;
    const opened = await this.#projects.configuredFor(dirname(path)).catch(() => undefined);
    const code = opened && this.#codeOf(opened);
    return code?.has(path) ? code.snapshot(path, document) : undefined;
  }

  /** Says why a document in the catalogue's folder is not read as a part of the catalogue. */
  async whyUnread(document: TextDocument): Promise<Diagnostic[]> {
    const { path, isOnDisk } = pathOf(document) ?? {};
    if (!path || !isOnDisk || !formatOf(path)) return [];
    const contains = (folder: string): boolean => isInside(realPath(folder), realPath(path));
    try {
      const { project } = await this.#projects.of(dirname(path));
      if (!project.folders.some(contains)) return [];
      const catalog = project.catalog();
      const leftOut = catalog.leftOut.find(({ file }) => contains(resolve(project.cwd, file)));
      if (!leftOut) return [];
      // The default checker would load the plugins, even those of a project that is not trusted.
      const checker = createMessageChecker({ functions: {}, rules: project.config.rules });
      const target = { project, catalog, isWanted: () => false };
      const { diagnostics } = await checkProject(target, { checker });
      return diagnostics.filter(({ file }) => file === leftOut.file);
    } catch {
      // The catalogue's own files show what is wrong with the project.
      return [];
    }
  }

  /** Drops the results for these documents, which a change in another file may have outdated. */
  invalidate(documents: readonly TextDocument[]): void {
    for (const document of documents) this.#files.get(document)?.invalidate();
    for (const { code } of this.#apps.values()) code.invalidate();
  }

  /** Has files of code read from the disk again when they are next needed. */
  forgetCode(paths: readonly string[]): void {
    // Imports are followed beyond `sources`, so any app may have read any of these files.
    for (const { code } of this.#apps.values()) for (const path of paths) code.forget(path);
  }

  forgetChangedCode(): void {
    for (const { code } of this.#apps.values()) code.forgetChanged();
  }

  #codeOf(opened: OpenedProject): AppCode | undefined {
    const { path, sources } = opened.project.config;
    if (!path || !sources?.length) return undefined;
    if (this.#apps.get(path)?.opened !== opened) {
      this.#apps.set(path, { opened, code: new AppCode(opened, this.#editor) });
    }
    return this.#apps.get(path)!.code;
  }
}
