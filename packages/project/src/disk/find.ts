import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { canonicalLocale } from '@mf2kit/runtime/internal';
import { fileError } from '../formats/errors.js';
import { formatOf } from '../formats/read.js';
import { unreadable } from './decode.js';
import { isCatalogFolder } from './folder-role.js';
import { localeOfName } from './locale-name.js';

/** A file's part in a catalogue. */
export interface FilePlace {
  /** Absolute. */
  path: string;
  /** How errors name it: relative to the working folder, if it is inside. */
  file: string;
  /** Canonical. */
  locale: string;
  /** What its ids start with: `mail` for `en/mail.json`. */
  prefix: string;
  /** The catalogue's folder, absolute. */
  root: string;
}

export interface FoundFiles {
  /** Sorted by path. */
  files: FilePlace[];
  /** The files and folders that could hold messages, but whose names give no locale. */
  skipped: string[];
}

export interface FindOptions {
  cwd?: string;
  /** The locale of a file whose name gives none. By default, `en`. */
  sourceLocale?: string;
}

const NEVER_MESSAGES = /^(\.|node_modules$|(package(-lock)?|[jt]sconfig.*|mf2\.config)\.json$)/;

export function displayName(path: string, cwd: string): string {
  const inside = relative(cwd, path);
  return inside.split(sep)[0] === '..' || isAbsolute(inside) ? path : inside || '.';
}

/** The locale and the prefix that a path inside a catalogue gives. */
function readPath(root: string, path: string): [locale: string, prefix: string] | undefined {
  const names = relative(root, path).split(sep);
  const stem = basename(names.pop()!, extname(path));
  const isSingle = formatOf(path) === 'mf2';
  if (names.length) {
    const locale = localeOfName(names.shift()!);
    const isIndex = stem === 'index' && (!isSingle || names.length);
    return locale ? [locale, (isIndex ? names : [...names, stem]).join('.')] : undefined;
  }
  const pieces = stem.split('.');
  const locale = localeOfName(pieces.pop()!);
  return locale ? [locale, pieces.join('.') || (isSingle ? basename(root) : '')] : undefined;
}

/**
 * Where one file belongs: in `root` if it is inside, or else in the locale that its
 * name or one of the two folders above it gives. It is `undefined` for a file that is not of a catalogue.
 */
export function placeOfFile(
  given: string,
  { cwd = process.cwd(), sourceLocale = 'en', root: known }: FindOptions & { root?: string } = {},
): FilePlace | undefined {
  const path = resolve(cwd, given);
  if (!formatOf(path) || NEVER_MESSAGES.test(basename(path))) return undefined;
  const file = displayName(path, cwd);
  const folder = dirname(path);
  const roots =
    known && path.startsWith(join(resolve(cwd, known), sep))
      ? [resolve(cwd, known)]
      : [dirname(folder), folder, dirname(dirname(folder))];
  const [outer, inner] = roots.flatMap((root): FilePlace | [] => {
    const [locale, prefix] = readPath(root, path) ?? [];
    return locale ? { path, file, locale, prefix: prefix!, root } : [];
  });
  // The file and its folder may both be named like locales.
  if (inner?.root === folder && isCatalogFolder(folder, sourceLocale, [basename(path)]))
    return inner;
  if (outer) return outer;
  if (formatOf(path) !== 'mf2') return undefined;
  const locale = canonicalLocale(sourceLocale);
  return { path, file, locale, prefix: basename(path, extname(path)), root: folder };
}

/**
 * Lists the files of a catalogue's folder, of one locale's folder, or the one file that is named.
 * Throws `bad-catalog-file` if there is none.
 */
export function findCatalogFiles(given: string, options: FindOptions = {}): FoundFiles {
  const { cwd = process.cwd(), sourceLocale = 'en' } = options;
  const path = resolve(cwd, given);
  const name = displayName(path, cwd);
  const locale = canonicalLocale(sourceLocale);
  const found: FoundFiles = { files: [], skipped: [] };
  const visited = new Set<string>();

  function walk(folder: string, root: string): void {
    // A link may lead back to a folder above, but two locales may also share a folder.
    const real = realpathSync(folder);
    if (visited.has(real)) return;
    visited.add(real);
    const children = readdirSync(folder, { withFileTypes: true });
    for (const child of children.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const each = join(folder, child.name);
      if (NEVER_MESSAGES.test(child.name)) continue;
      if (isFolder(child, each)) {
        if (folder !== root || localeOfName(child.name)) walk(each, root);
        else found.skipped.push(displayName(each, cwd));
      } else if (formatOf(each)) {
        const place = placeOfFile(each, { cwd, sourceLocale, root });
        if (place) found.files.push(place);
        else found.skipped.push(displayName(each, cwd));
      }
    }
    visited.delete(real);
  }

  try {
    if (statSync(path).isDirectory()) {
      walk(path, path);
      if (localeOfName(basename(path)) && !isCatalogFolder(path, locale)) {
        found.files = [];
        found.skipped = [];
        walk(path, dirname(path));
      }
    } else if (formatOf(path)) {
      const alone = { path, file: name, locale, prefix: '', root: dirname(path) };
      found.files.push(placeOfFile(path, options) ?? alone);
    }
  } catch (cause) {
    throw unreadable(displayName((cause as NodeJS.ErrnoException).path ?? path, cwd), cause);
  }
  if (found.files.length) return found;
  throw fileError('bad-catalog-file', name, 'There are no catalogue files here', {
    suggestion: 'name them by locale, as in en.json, pt-BR.yaml or en/welcome.mf2',
  });
}

const isFolder = (child: Dirent, path: string): boolean =>
  child.isSymbolicLink()
    ? !!statSync(path, { throwIfNoEntry: false })?.isDirectory()
    : child.isDirectory();
