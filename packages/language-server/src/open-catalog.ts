import { dirname } from 'node:path';
import type { FilePlace, PlacedFile, Project, ProjectCatalog } from '@mf2kit/project/internal';
import { stampOf } from './projects.js';

/** Not every editor reports new files, so the folder is listed again after this many milliseconds. */
const LISTING_LIFE = 2000;

/** The catalogue around an open file. Its other files are read again only when they have changed. */
export class OpenCatalog {
  readonly #project: Project;
  readonly #place: FilePlace;
  readonly #isAlone: boolean;
  readonly #saved = new Map<string, { stamp: string; file: PlacedFile }>();
  #listing?: { catalog: ProjectCatalog; time: number };
  #text = '';
  #sourceStamp = '';

  constructor(project: Project, place: FilePlace, isOnDisk: boolean) {
    this.#project = project;
    this.#place = place;
    // A .mf2 file whose path gives no locale can be in any folder, which must not be searched.
    const isStray = place.localeName === undefined && place.root === dirname(place.path);
    this.#isAlone = !isOnDisk || (isStray && !project.folders.includes(place.root));
  }

  /** The catalogue with this text in the open file, and the other files as they are saved. */
  withText(text: string): ProjectCatalog {
    const catalog = this.#list();
    for (const locale of catalog.locales) catalog.forget(locale);
    this.#text = text;
    const sources = catalog.sourceLocales.flatMap((locale) => catalog.placesOf(locale));
    this.#sourceStamp = sources.map(({ path }) => stampOf(path)).join();
    return catalog;
  }

  forgetListing(): void {
    this.#listing = undefined;
  }

  #list(): ProjectCatalog {
    if (this.#listing && performance.now() - this.#listing.time < LISTING_LIFE) {
      return this.#listing.catalog;
    }
    const catalog = this.#project.catalogAround(this.#place, {
      isAlone: this.#isAlone,
      read: (place, read) =>
        place.path === this.#place.path ? read(this.#text) : this.#readSaved(place, read),
    });
    const paths = new Set(catalog.places.map(({ path }) => path));
    for (const path of this.#saved.keys()) if (!paths.has(path)) this.#saved.delete(path);
    this.#listing = { catalog, time: performance.now() };
    return catalog;
  }

  #readSaved({ path }: FilePlace, read: () => PlacedFile): PlacedFile {
    // The source locale's ids decide how a translation is read, so a change there counts too.
    const stamp = `${stampOf(path)} ${this.#sourceStamp}`;
    if (this.#saved.get(path)?.stamp !== stamp) this.#saved.set(path, { stamp, file: read() });
    return this.#saved.get(path)!.file;
  }
}
