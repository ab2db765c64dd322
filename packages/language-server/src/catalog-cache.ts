import type {
  CatalogOptions,
  FilePlace,
  PlacedFile,
  ProjectCatalog,
} from '@mf2kit/project/internal';
import { stampOf } from './stamp.js';

/** Not every editor reports new files, so the folder is listed again after this many milliseconds. */
const MAX_LISTING_AGE = 2000;

interface CachedFile {
  file: PlacedFile;
  /** The unsaved text that was read, if it was not the file on disk. */
  text: string | undefined;
  stamp: string;
}

/** Keeps a catalogue between edits, and reads a file again only when it has changed. */
export class CatalogCache {
  readonly #listFiles: (options: CatalogOptions) => ProjectCatalog;
  readonly #files = new Map<string, CachedFile>();
  #listing?: { catalog: ProjectCatalog; time: number };
  #unsaved: ReadonlyMap<string, string> = new Map();
  #sourceStamp = '';

  constructor(listFiles: (options: CatalogOptions) => ProjectCatalog) {
    this.#listFiles = listFiles;
  }

  /** The catalogue as it is on disk, but with these texts, by path, in place of their files. */
  withUnsaved(texts: ReadonlyMap<string, string>): ProjectCatalog {
    const catalog = this.#list();
    for (const locale of catalog.locales) catalog.forget(locale);
    this.#unsaved = texts;
    const sources = catalog.sourceLocales.flatMap((locale) => catalog.placesOf(locale));
    this.#sourceStamp = sources.map(({ path }) => stampOf(path)).join();
    return catalog;
  }

  forgetListing(): void {
    this.#listing = undefined;
  }

  #list(): ProjectCatalog {
    if (this.#listing && performance.now() - this.#listing.time < MAX_LISTING_AGE) {
      return this.#listing.catalog;
    }
    const catalog = this.#listFiles({ read: (place, read) => this.#read(place, read) });
    const paths = new Set(catalog.places.map(({ path }) => path));
    for (const path of this.#files.keys()) if (!paths.has(path)) this.#files.delete(path);
    this.#listing = { catalog, time: performance.now() };
    return catalog;
  }

  #read({ path }: FilePlace, read: (text?: string) => PlacedFile): PlacedFile {
    const text = this.#unsaved.get(path);
    // The source locale's ids decide how a translation is read, so a change there counts too.
    const stamp = `${stampOf(path)} ${this.#sourceStamp}`;
    let cached = this.#files.get(path);
    if (cached?.stamp !== stamp || cached.text !== text) {
      cached = { file: read(text), text, stamp };
      this.#files.set(path, cached);
    }
    return cached.file;
  }
}
