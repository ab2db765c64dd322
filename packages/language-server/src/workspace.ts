import { dirname, resolve } from 'node:path';
import type { Diagnostic } from '@mf2kit/check';
import { checkProject } from '@mf2kit/check/internal';
import { formatOf, isInside, openProject, realPath } from '@mf2kit/project/internal';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { pathOf } from './document-path.js';
import { OpenFile, type Snapshot } from './open-file.js';
import { Projects, type ProjectSource } from './projects.js';

/** The open documents, each with its project and its catalogue. */
export class Workspace {
  readonly #projects: Projects;
  readonly #files = new WeakMap<TextDocument, OpenFile>();

  constructor(source: ProjectSource) {
    this.#projects = new Projects(source);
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
      // A broken configuration is shown only in the files that look like a catalogue's.
      if (guessPlace()) throw error;
      return undefined;
    }
    const { project } = opened;
    if (this.#files.get(document)?.project !== project) {
      const place = project.placeOf(path) ?? (isOnDisk ? undefined : guessPlace());
      if (!place) return undefined;
      const options = await opened.loadCheckOptions();
      if (this.#files.get(document)?.project !== project) {
        this.#files.set(document, new OpenFile(project, place, options, isOnDisk));
      }
    }
    return this.#files.get(document)!.snapshot(document);
  }

  /** For a document in the configured catalogue's folder that is not read: the reason. */
  async whyUnread(document: TextDocument): Promise<Diagnostic[]> {
    const { path, isOnDisk } = pathOf(document) ?? {};
    if (!path || !isOnDisk || !formatOf(path)) return [];
    const holds = (folder: string): boolean => isInside(realPath(folder), realPath(path));
    try {
      const { project } = await this.#projects.of(dirname(path));
      if (!project.folders.some(holds)) return [];
      const catalog = project.catalog();
      const leftOut = catalog.leftOut.find(({ file }) => holds(resolve(project.cwd, file)));
      if (!leftOut) return [];
      const { diagnostics } = await checkProject({ project, catalog, isWanted: () => false });
      return diagnostics.filter(({ file }) => file === leftOut.file);
    } catch {
      // The catalogue's own files show what is wrong with the project.
      return [];
    }
  }

  diskChanged(documents: readonly TextDocument[]): void {
    for (const document of documents) this.#files.get(document)?.forget();
  }
}
