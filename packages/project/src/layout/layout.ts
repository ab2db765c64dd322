import type { FileError } from '../formats/errors.js';

/** A file's part in a catalogue. */
export interface FilePlace {
  /** Absolute. */
  path: string;
  /** How errors name it: relative to the working folder, if it is inside. */
  file: string;
  /** Canonical. */
  locale: string;
  /** How the path writes the locale, such as `pt_BR`. Left out if the path gives none. */
  localeName?: string;
  /** What its ids start with: `mail` for `en/mail.json`. */
  prefix: string;
  /** The catalogue's folder, absolute. */
  root: string;
}

export interface Listing {
  /** Sorted by path. */
  places: FilePlace[];
  /** The files and folders that seem to hold messages but are not read, each with the reason. */
  leftOut: FileError[];
}

/** How the paths of a catalogue's files give their locales and prefixes. */
export interface Layout {
  /** The catalogue's folder, absolute. */
  readonly root: string;
  readonly options: LayoutOptions;
  /** Throws `bad-catalog-file` if a folder cannot be read. */
  list(): Listing;
  /** The file need not exist. */
  placeOf(path: string): FilePlace | undefined;
  /** Paths in the manner of `like` for another locale or prefix, the best first. */
  pathsLike(like: FilePlace, localeName: string, prefix: string): string[];
}

export interface LayoutOptions {
  cwd: string;
  /** Where the configuration is or would be. The patterns that errors suggest start from it. */
  configFolder: string;
  /** Canonical. */
  sourceLocale: string;
  localeAliases?: ReadonlyMap<string, string> | undefined;
}
