import { statSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { unreadable } from '../disk/decode.js';
import { displayName, isInside } from '../disk/paths.js';
import { fileError, type FileError } from '../formats/errors.js';
import { formatOf } from '../formats/read.js';
import { recoverWrites } from '../write/journal.js';
import { holdsSourceFolder, isCatalogFolder } from './folder-role.js';
import type { FilePlace, Layout, LayoutOptions, Listing } from './layout.js';
import { foreignFile } from './left-out.js';
import { readLocaleName } from './locale-name.js';
import { NamedLayout } from './named-layout.js';
import { NEVER_MESSAGES } from './walk.js';

/** The files that a path names, and the catalogue that they are of. */
export interface Found extends Listing {
  layout: Layout;
}

/** Lists a catalogue, after it has finished any write to it that was killed. */
export function listWhole(layout: Layout): Found {
  const listing = layout.list();
  const folders = [layout.root, ...listing.places.map(({ path }) => dirname(path))];
  return { layout, ...(recoverWrites(folders).hasRecovered ? layout.list() : listing) };
}

/** Those of a catalogue's files that are in a folder, or the one that is at a path. */
export function within(path: string, found: Found, { cwd }: LayoutOptions): Found {
  const name = displayName(path, cwd);
  return {
    layout: found.layout,
    places: found.places.filter((place) => isInside(path, place.path)),
    leftOut: found.leftOut.filter(({ file }) => name === '.' || isInside(name, file)),
  };
}

/**
 * Where a file belongs when no catalogue is known: in the locale that its name or one of the two
 * folders above it gives. There is no place for a file that is not of a catalogue.
 */
export function guessPlace(path: string, options: LayoutOptions): FilePlace | undefined {
  if (!formatOf(path) || NEVER_MESSAGES.test(basename(path))) return undefined;
  const folder = dirname(path);
  const [outer, inner] = [dirname(folder), folder, dirname(dirname(folder))].flatMap((root) => {
    const place = new NamedLayout(root, options).placeOf(path);
    return place?.localeName === undefined ? [] : place;
  });
  // The file and its folder may both be named like locales.
  if (inner?.root === folder && isCatalogFolder(folder, options, [basename(path)])) return inner;
  if (outer || formatOf(path) !== 'mf2') return outer;
  return placeAlone(path, basename(path, extname(path)), options);
}

const placeAlone = (path: string, prefix: string, options: LayoutOptions): FilePlace => ({
  path,
  file: displayName(path, options.cwd),
  locale: options.sourceLocale,
  prefix,
  root: dirname(path),
});

/**
 * Lists the files of a catalogue's folder, of one locale's folder, or the one file that is named,
 * by their names alone. Throws `bad-catalog-file` if the path cannot be read.
 */
export function findByNames(path: string, options: LayoutOptions): Found {
  if (!isFolder(path, options)) {
    recoverWrites([dirname(path)]);
    const place = formatOf(path) && (guessPlace(path, options) ?? placeAlone(path, '', options));
    const layout = new NamedLayout(place?.root ?? dirname(path), options);
    const foreign = place ? undefined : foreignFile(path, options, true);
    return { layout, places: place ? [place] : [], leftOut: foreign ? [foreign] : [] };
  }
  if (isLocaleFolder(path, options)) {
    const found = within(path, listWhole(new NamedLayout(dirname(path), options)), options);
    if (found.places.length) return found;
  }
  return listWhole(new NamedLayout(path, options));
}

function isLocaleFolder(folder: string, options: LayoutOptions): boolean {
  const name = readLocaleName(basename(folder), options.localeAliases);
  if (name?.certainty === 'possible' && !holdsSourceFolder(dirname(folder), options)) return false;
  return !!name && !isCatalogFolder(folder, options);
}

function isFolder(path: string, { cwd }: LayoutOptions): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (cause) {
    throw unreadable(displayName(path, cwd), cause);
  }
}

/** For a path that has no catalogue file. What was left out there shows best what to do. */
export function noFilesError(name: string, leftOut: readonly FileError[]): FileError {
  const reason = 'There are no catalogue files here';
  const shown = leftOut.find(({ suggestion }) => suggestion?.includes('"files"')) ?? leftOut[0];
  if (shown?.file === name) return shown;
  return shown
    ? fileError(
        'bad-catalog-file',
        name,
        `${reason}. ${shown.reason.replace('It', () => shown.file)}`,
        {
          suggestion: shown.suggestion,
        },
      )
    : fileError('bad-catalog-file', name, reason, {
        suggestion: 'name them by locale, as in en.json, pt-BR.yaml or en/welcome.mf2',
      });
}
