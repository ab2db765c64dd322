import { dirname } from 'node:path';
import { formatOf } from '@mf2kit/project/internal';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Disk } from './disk.js';
import { OpenFile, pathOf, placeOf, type Snapshot } from './open-file.js';
import { cacheProjects, type LoadProject } from './projects.js';

/** The open documents, each with its project and its catalogue. */
export class Workspace {
  readonly #projectOf: ReturnType<typeof cacheProjects>;
  readonly #disk = new Disk();
  // What was kept of a document goes when it is closed.
  readonly #files = new WeakMap<TextDocument, OpenFile>();

  constructor(loadProject: LoadProject) {
    this.#projectOf = cacheProjects(loadProject);
  }

  /** There is none for a document that holds no messages. Throws if the configuration is unusable. */
  async snapshotOf(document: TextDocument): Promise<Snapshot | undefined> {
    const path = pathOf(document);
    if (!path || !formatOf(path)) return undefined;
    let project;
    try {
      project = await this.#projectOf(dirname(path));
    } catch (error) {
      if (placeOf(path, {})) throw error;
      return undefined;
    }
    if (this.#files.get(document)?.project !== project) {
      const place = placeOf(path, project);
      if (!place) return undefined;
      this.#files.set(document, new OpenFile(project, place, this.#disk));
    }
    return this.#files.get(document)!.snapshot(document);
  }

  diskChanged(documents: readonly TextDocument[]): void {
    this.#disk.forgetListings();
    for (const document of documents) this.#files.get(document)?.forget();
  }
}
