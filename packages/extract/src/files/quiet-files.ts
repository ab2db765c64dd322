// Many files of an app have nothing to do with messages. A search of their text shows that, and spares parsing them.
import { BY_NAME } from '../follow/roles.js';
import { isPath, type Modules } from './modules.js';

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;

const STATIC_IMPORT = /\b(?:from|import)\s*(?:'([^'\\\n]*)'|"([^"\\\n]*)")/g;

/** An import that the search above would miss, or a name that is spelt with an escape. */
const NEEDS_PARSER =
  /\brequire\b|\bimport\s*\(|\b(?:from|import)\s*(?:\/[*/]|['"][^'"\n]*\\)|\\u(?:00[2-7]|\{)/;

/** A word that may be a translator. The `t` of `\t` and of "don't" is none. */
const MESSAGE_WORD = new RegExp(
  `\\b(?:${[...BY_NAME.keys(), 'loaders'].filter((name) => name[0] !== '$').join('|')})\\b(?<!\\\\t|\\wn't)`,
);

/**
 * The sources that cannot name a message: they mention no translator, and import only packages and
 * each other. Unless another file hands them one, they hold none.
 */
export class QuietFiles {
  readonly #paths = new Set<string>();
  readonly #importers = new Map<string, string[]>();

  constructor(
    readonly modules: Modules,
    sources: readonly string[],
  ) {
    const wrappers = [...(modules.project.config.wrappers?.keys() ?? [])];
    for (const path of sources) {
      const text = SCRIPT.test(path) ? modules.sourceAt(path) : undefined;
      if (text === undefined || MESSAGE_WORD.test(text) || NEEDS_PARSER.test(text)) continue;
      if (!wrappers.some((name) => text.includes(name)) && this.#noteImports(path, text))
        this.#paths.add(path);
    }
    for (const [path, importers] of this.#importers)
      if (!this.#paths.has(path)) for (const importer of importers) this.wake(importer);
  }

  /** Returns false if the file imports mf2kit or messages. */
  #noteImports(path: string, text: string): boolean {
    for (const [, single, double] of text.matchAll(STATIC_IMPORT)) {
      const target = this.modules.resolve(single ?? double!, path);
      if (target === 'package' || target === 'missing') continue;
      if (!isPath(target)) return false;
      if (!this.#importers.has(target)) this.#importers.set(target, []);
      this.#importers.get(target)!.push(path);
    }
    return true;
  }

  get size(): number {
    return this.#paths.size;
  }

  has(path: string): boolean {
    return this.#paths.has(path);
  }

  /** Takes a file out, with all that import it. */
  wake(path: string): void {
    const paths = [path];
    // The loop also visits the paths that it adds.
    for (const each of paths) {
      if (!this.#paths.delete(each)) continue;
      for (const importer of this.#importers.get(each) ?? []) paths.push(importer);
    }
  }

  /** A translator that is exported under one of these names can be used with no import. */
  wakeThoseWith(names: readonly string[]): void {
    for (const path of names.length ? this.#paths : []) {
      const text = this.modules.sourceAt(path)!;
      if (names.some((name) => text.includes(name))) this.wake(path);
    }
  }

  /** A file that was parsed for one of its values, and failed, must be reported. */
  wakeBroken(): void {
    for (const path of this.#paths) if (this.modules.hasFailed(path)) this.wake(path);
  }

  wakeAll(): void {
    this.#paths.clear();
  }
}
