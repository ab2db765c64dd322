import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { foldersUpFrom } from '@mf2kit/project/internal';
import { createPathsMatcher, parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.vue'];

/** The aliases that frameworks set up, or that a bundler's configuration commonly does. */
const USUAL_ALIAS = /^(?:[@~#]\/|\$(?=lib\b)|#(?=\w))/;
const ALIAS_ROOTS = ['src', '.', 'app'];

type PathsMatcher = (specifier: string) => string[];

/** Finds the app's own file for an import, without running any configuration. */
export class Resolver {
  readonly #folder: string;
  readonly #isFile = new Map<string, boolean>();
  readonly #matchers = new Map<string, PathsMatcher[]>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** The paths that a specifier may stand for, the likeliest first. A package has none. */
  candidates(specifier: string, from: string): string[] {
    if (specifier.startsWith('.')) return [resolve(dirname(from), specifier)];
    const configured = this.#matchersIn(dirname(from)).flatMap((match) => match(specifier));
    const alias = USUAL_ALIAS.exec(specifier)?.[0];
    if (!alias) return configured.map((path) => resolve(path));
    const rest = specifier.slice(alias.length);
    const above = foldersUpFrom(dirname(from));
    const app = above.find((each) => this.isFile(join(each, 'package.json'))) ?? this.#folder;
    const usual = ALIAS_ROOTS.map((root) => join(app, root, rest));
    return [...configured.map((path) => resolve(path)), ...usual];
  }

  /** The `paths` and `baseUrl` of the nearest `tsconfig.json` or `jsconfig.json`. */
  #matchersIn(folder: string): PathsMatcher[] {
    let matchers = this.#matchers.get(folder);
    if (!matchers) {
      const configs = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name));
      const config = configs.find((each) => this.isFile(each));
      if (config) matchers = matchersOf(config);
      else matchers = dirname(folder) === folder ? [] : this.#matchersIn(dirname(folder));
      this.#matchers.set(folder, matchers);
    }
    return matchers;
  }

  /** The file at a path that may lack its extension, name a folder, or say `.js` for `.ts`. */
  fileAt(path: string): string | undefined {
    const isFile = (each: string): boolean => this.isFile(each);
    if (/\.\w+$/.test(path) && isFile(path)) return path;
    const stem = path.replace(/\.(?:[cm]?js|jsx)$/, '');
    for (const base of [stem, join(path, 'index')]) {
      const extension = EXTENSIONS.find((each) => isFile(base + each));
      if (extension) return base + extension;
    }
    return undefined;
  }

  /** Saves asking the disk about files that were just listed. */
  know(paths: readonly string[]): void {
    for (const path of paths) this.#isFile.set(path, true);
  }

  isFile(path: string): boolean {
    let isFile = this.#isFile.get(path);
    if (isFile === undefined) {
      try {
        isFile = !!statSync(path, { throwIfNoEntry: false })?.isFile();
      } catch {
        isFile = false;
      }
      this.#isFile.set(path, isFile);
    }
    return isFile;
  }
}

/** Vite's templates keep the paths in a configuration that the main one refers to. */
function matchersOf(path: string, isMain = true): PathsMatcher[] {
  let config: TsConfigJsonResolved;
  let own: PathsMatcher | null;
  try {
    config = parseTsconfig(path);
    own = createPathsMatcher({ path, config });
  } catch {
    // It may extend a file that is not installed or generated yet. The usual aliases still work.
    return [];
  }
  const referred = (isMain ? (config.references ?? []) : [])
    .filter((each) => each.path.endsWith('.json'))
    .flatMap((each) => matchersOf(resolve(dirname(path), each.path), false));
  return own ? [own, ...referred] : referred;
}
