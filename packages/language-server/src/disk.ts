import {
  findCatalogFiles,
  readCatalogFile,
  readLocaleFiles,
  type FilePlace,
} from '@mf2kit/project/internal';
import { stampOf } from './projects.js';

export type PlacedFile = ReturnType<typeof readCatalogFile>;

/** Not every editor reports new files, so a folder is listed again after this many milliseconds. */
const LISTING_LIFE = 2000;
const MAX_LISTINGS = 50;

interface Listing {
  places: FilePlace[];
  listedAt: number;
  files: Map<string, { stamp: string | undefined; file: PlacedFile }>;
}

/** The catalogues on disk. A file is read again only when it has changed. */
export class Disk {
  readonly #listings = new Map<string, Listing>();

  /** The catalogue of an open file: that file as given, and the others as they are saved. */
  catalogAround(
    open: PlacedFile,
    sourceLocale: string | undefined,
  ): { locales: string[]; filesOf(locale: string): PlacedFile[] } {
    const listing = this.#list(open.root, sourceLocale);
    // The open file goes last, so that an id that another file has too is reported in it.
    const places = [...listing.places.filter(({ path }) => path !== open.path), open];
    const read = (place: FilePlace): PlacedFile => {
      if (place === open) return open;
      const stamp = stampOf(place.path);
      const known = listing.files.get(place.path);
      if (known && known.stamp === stamp) return known.file;
      const file = readCatalogFile(place);
      listing.files.set(place.path, { stamp, file });
      return file;
    };
    const byLocale = new Map<string, PlacedFile[]>();
    return {
      locales: [...new Set(places.map(({ locale }) => locale))],
      filesOf(locale) {
        if (!byLocale.has(locale)) {
          byLocale.set(
            locale,
            readLocaleFiles(
              places.filter((place) => place.locale === locale),
              read,
            ),
          );
        }
        return byLocale.get(locale)!;
      },
    };
  }

  forgetListings(): void {
    for (const listing of this.#listings.values()) listing.listedAt = -Infinity;
  }

  #list(root: string, sourceLocale: string | undefined): Listing {
    const key = `${sourceLocale} ${root}`;
    const known = this.#listings.get(key);
    if (known && performance.now() - known.listedAt < LISTING_LIFE) return known;
    let places: FilePlace[] = [];
    try {
      places = findCatalogFiles(root, { sourceLocale }).files;
    } catch {
      // The open file is the first of its catalogue, and has never been saved.
    }
    const paths = new Set(places.map(({ path }) => path));
    const files = new Map([...(known?.files ?? [])].filter(([path]) => paths.has(path)));
    const listing = { places, listedAt: performance.now(), files };
    if (this.#listings.size >= MAX_LISTINGS) this.#listings.clear();
    this.#listings.set(key, listing);
    return listing;
  }
}
