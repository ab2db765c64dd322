import { basename, dirname, extname, join, relative, sep } from 'node:path';
import { displayName, isInside } from '../disk/paths.js';
import type { FileError } from '../formats/errors.js';
import { formatOf } from '../formats/read.js';
import { certaintyOf, falseLocaleNames, isUnusual } from './doubtful-names.js';
import { holdsSource, holdsSourceFolder } from './folder-role.js';
import type { FilePlace, Layout, LayoutOptions, Listing } from './layout.js';
import { foreignFile, leftOutError, unnamedFile, unnamedFolder } from './left-out.js';
import { readLocaleName, type LocaleName } from './locale-name.js';
import { filesUnder, NEVER_MESSAGES } from './walk.js';

/** A folder whose files are named by convention: `pl.json`, `mail.pl.json` or `pl/mail.json`. */
export class NamedLayout implements Layout {
  readonly options: LayoutOptions;
  readonly #names = new Map<string, LocaleName | undefined>();
  readonly #folders = new Map<string, boolean>();

  constructor(
    readonly root: string,
    options: LayoutOptions,
  ) {
    this.options = options;
  }

  /** @param unsaved A file to count as if it were there. */
  list(unsaved?: string): Listing {
    const { root } = this;
    const options = this.options;
    // Each is a file or folder that is not read, with the reason if it is not just its name.
    const otherFolders = new Map<string, string | undefined>();
    const otherFiles = new Map<string, string | undefined>();
    const paths = filesUnder(root, options.cwd, (folder) => {
      if (dirname(folder) !== root || this.#isLocaleFolder(folder)) return true;
      const isCatalog = this.#readName(basename(folder)) && holdsSource(folder, options);
      otherFolders.set(folder, isCatalog ? 'the locales are inside it' : undefined);
      return false;
    });
    if (unsaved && !paths.includes(unsaved)) paths.push(unsaved);

    const candidates: FilePlace[] = [];
    for (const path of paths.filter((each) => formatOf(each))) {
      const place = this.#readPath(path);
      if (place) candidates.push(place);
      else otherFiles.set(path, undefined);
    }
    const falseNames = falseLocaleNames(candidates, options);
    const named = candidates.filter(({ path, localeName }) => {
      const why = falseNames.get(localeName);
      if (why && dirname(path) === root) otherFiles.set(path, why);
      else if (why) otherFolders.set(join(root, localeName!), why);
      return !why;
    });
    const { places, leftOut } = this.#withoutRivals(named);

    const around = { root, options, patterns: [...new Set(places.map(patternOf))] };
    const others: (FileError | undefined)[] = [
      ...Array.from(otherFiles, ([path, why]) => unnamedFile(path, around, why)),
      ...Array.from(otherFolders, ([path, why]) => unnamedFolder(path, around, why)),
      ...paths.map((path) =>
        formatOf(path) ? undefined : foreignFile(path, options, !places.length),
      ),
    ];
    for (const error of others) if (error) leftOut.push(error);
    return { places, leftOut: leftOut.sort((a, b) => (a.file < b.file ? -1 : 1)) };
  }

  placeOf(path: string): FilePlace | undefined {
    if (!isInside(this.root, path) || !formatOf(path)) return undefined;
    const names = relative(this.root, path).split(sep);
    if (names.some((name) => NEVER_MESSAGES.test(name))) return undefined;
    if (names.length > 1 && !this.#isLocaleFolder(join(this.root, names[0]!))) return undefined;
    const place = this.#readPath(path);
    if (!place || certaintyOf(place, this.options) === 'sure') return place;
    try {
      return this.list(path).places.find((each) => each.path === path);
    } catch {
      // The folder is not there, so nothing speaks for the name or against it.
      return certaintyOf(place, this.options) === 'likely' ? place : undefined;
    }
  }

  pathsLike(like: FilePlace, localeName: string, prefix: string): string[] {
    const extension = extname(like.path);
    const [first, ...rest] = relative(this.root, like.path).split(sep);
    const inFolder = join(this.root, localeName, `${prefix || 'index'}${extension}`);
    if (rest.length) {
      return [prefix === like.prefix ? join(this.root, localeName, ...rest) : inFolder];
    }
    if (like.localeName === undefined) {
      return [join(this.root, `${prefix}${extension}`), inFolder];
    }
    const start = first!.slice(0, -(like.localeName + extension).length);
    const stem = (prefix === like.prefix ? start : prefix && `${prefix}.`) + localeName;
    return [join(this.root, stem + extension), inFolder];
  }

  #readName(name: string): LocaleName | undefined {
    if (!this.#names.has(name)) {
      this.#names.set(name, readLocaleName(name, this.options.localeAliases));
    }
    return this.#names.get(name);
  }

  #isLocaleFolder(folder: string): boolean {
    if (!this.#folders.has(folder)) this.#folders.set(folder, this.#judgeFolder(folder));
    return this.#folders.get(folder)!;
  }

  #judgeFolder(folder: string): boolean {
    const options = this.options;
    const name = this.#readName(basename(folder));
    if (!name) return false;
    if (options.localeAliases?.has(basename(folder))) return true;
    if (holdsSourceFolder(this.root, options)) {
      // `pl/en.json` is a namespace only if the source locale has it too.
      return !holdsSource(folder, options) || this.#hasSourceNamespace();
    }
    // `sms/en.json` holds English text messages, not Skolt Sami.
    return name.certainty !== 'possible' && !holdsSource(folder, options);
  }

  #hasSourceNamespace(): boolean {
    return holdsSource(join(this.root, this.options.sourceLocale), this.options);
  }

  /** The place that the path alone gives. */
  #readPath(path: string): FilePlace | undefined {
    const { root } = this;
    const { cwd, sourceLocale } = this.options;
    const format: string | undefined = formatOf(path);
    const [first, ...names] = relative(root, path).split(sep);
    const stem = basename(path, extname(path));
    const file = displayName(path, cwd);

    if (names.length) {
      const locale = this.#readName(first!)?.locale;
      const folders = names.slice(0, -1).filter((name) => name !== 'LC_MESSAGES');
      // A `.mf2` file needs an id, and gettext calls its default file `messages`.
      const isIndex =
        (stem === 'index' && (format !== 'mf2' || folders.length > 0)) ||
        (stem === 'messages' && format === 'po');
      const prefix = (isIndex ? folders : [...folders, stem]).join('.');
      return locale ? { path, file, root, locale, localeName: first, prefix } : undefined;
    }
    // Flutter names its files `app_en.arb` or `intl_pt_BR.arb`, and the first word is no namespace.
    const isFlutter = format === 'arb' && this.#readName(stem)?.certainty !== 'sure';
    const pieces = (
      isFlutter ? stem.replace(/^[a-z_]+?_(?=[a-z]{2,3}(_[A-Z\d]|$))/, '') : stem
    ).split('.');
    const localeName = pieces.pop()!;
    const name = this.#readName(localeName);
    if (format !== 'mf2') {
      return (
        name && { path, file, root, locale: name.locale, localeName, prefix: pieces.join('.') }
      );
    }
    // `bye.mf2` and `my-account.mf2` are messages of the source locale.
    const isLocale = name?.certainty === 'sure' || (name?.certainty === 'likely' && pieces.length);
    return name && isLocale
      ? {
          path,
          file,
          root,
          locale: name.locale,
          localeName,
          prefix: pieces.join('.') || basename(root),
        }
      : { path, file, root, locale: sourceLocale, prefix: stem };
  }

  /** Two files for one locale and prefix are merged, unless one may just be made from the other. */
  #withoutRivals(all: readonly FilePlace[]): Listing {
    const keyOf = ({ locale, prefix }: FilePlace): string => `${locale} ${prefix}`;
    const usual = new Map(
      all.filter((place) => !isUnusual(place, this.options)).map((place) => [keyOf(place), place]),
    );
    const leftOut: FileError[] = [];
    const places = all.filter((place) => {
      const rival = usual.get(keyOf(place));
      if (!rival || !isUnusual(place, this.options)) return true;
      const why = `${rival.file} is also for ${place.locale}`;
      const suggestion = 'choose with "files", or tell them apart with "localeAliases"';
      leftOut.push(leftOutError(place.path, this.options, why, suggestion));
      return false;
    });
    return { places, leftOut };
  }
}

/** The `files` pattern, from the catalogue's folder, that reads a file as its name does. */
function patternOf({ path, root, prefix, localeName }: FilePlace): string {
  const extension = extname(path);
  if (localeName === undefined) return `{namespace}${extension}`;
  if (dirname(path) !== root)
    return `{locale}/${prefix ? '{namespace}' + extension : basename(path)}`;
  const start = prefix ? '{namespace}.' : basename(path).slice(0, -(localeName + extension).length);
  return `${start}{locale}${extension}`;
}
