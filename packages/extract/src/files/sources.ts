import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { MessageError } from '@mf2kit/model';
import type { Config } from '@mf2kit/project/internal';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import { CODE_FILE, OTHER_CODE_FILE } from '../read/read-module.js';

const NEVER_SOURCES = [
  '**/{node_modules,.git,.mf2,.next,.nuxt,.output,.svelte-kit,.vercel}/**',
  '**/*.d.{ts,mts,cts}',
];

export const isCodeFile = (path: string): boolean =>
  (CODE_FILE.test(path) && !/\.d\.[cm]?ts$/.test(path)) || OTHER_CODE_FILE.test(path);

/** The files that the setting `sources` names. */
export class Sources {
  readonly #folder: string;
  readonly #globs: string[];
  readonly #ignore: string[];
  #matches?: (path: string) => boolean;

  constructor({ folder, sources }: Config) {
    if (!sources?.length) {
      throw new MessageError(
        'bad-config',
        "The configuration does not say where the app's code is",
        {
          suggestion: 'add "sources": ["src/**"] to mf2.config.json',
        },
      );
    }
    const negated = sources.filter((glob) => glob.startsWith('!'));
    this.#folder = folder;
    this.#globs = sources.filter((glob) => !negated.includes(glob)).flatMap(withContents);
    this.#ignore = [...negated.flatMap((glob) => withContents(glob.slice(1))), ...NEVER_SOURCES];
    // Hidden folders at the top belong to tools. Further down they are code, as in `app/.well-known`.
    if (!this.#globs.some((glob) => /^\.[^./]/.test(glob))) this.#ignore.push('.[a-zA-Z]*/**');
  }

  /** Absolute and sorted. */
  list(): string[] {
    const options = {
      cwd: this.#folder,
      ignore: this.#ignore,
      dot: true,
      expandDirectories: false,
    };
    const names = globSync(this.#globs, options).filter(isCodeFile).sort();
    // Most names need no resolving, which takes a while for thousands.
    const folder = join(this.#folder, sep);
    const isPlain = (name: string): boolean => sep === '/' && !/^\.*\//.test(name);
    return names.map((name) => (isPlain(name) ? folder + name : resolve(folder, name)));
  }

  /** The file need not exist. */
  has(path: string): boolean {
    this.#matches ??= picomatch(this.#globs, { ignore: this.#ignore, dot: true });
    const names = [relative(this.#folder, path)];
    if (this.#globs.some((glob) => isAbsolute(glob))) names.push(path);
    return isCodeFile(path) && names.some((name) => this.#matches!(name.replaceAll(sep, '/')));
  }

  noMatchError(): MessageError {
    return new MessageError('bad-config', 'No file of code matches "sources"', {
      suggestion: `write its globs as paths from ${this.#folder.replaceAll(sep, '/')}`,
    });
  }
}

/** A folder stands for all that is in it. */
function withContents(glob: string): string[] {
  const plain = glob.replace(/^\.\//, '').replace(/\/$/, '');
  if (plain === '.' || plain === '') return ['**'];
  return /[*}]$|\*\.\w+$/.test(plain) ? [plain] : [plain, `${plain}/**`];
}
