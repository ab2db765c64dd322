import type { ReadOptions } from '@mf2kit/project';
import type { Scope } from './generate/imports.js';

/** Each overrides its setting in the configuration file. Paths are relative to `cwd`. */
export interface ProjectOptions extends Omit<ReadOptions, 'onError'> {
  /** The catalogue's folder. */
  catalog?: string;
  /** Paths or packages that export functions, added to those of the configuration. */
  plugins?: readonly string[];
  /** The configuration file. By default, the nearest `mf2.config.json`. */
  config?: string;
  /** The packages that the modules import. By default, those that are installed. */
  importFrom?: Scope;
  /** For a locale, those to try before the source locale: `{ ca: ['es'] }`. */
  fallbacks?: Readonly<Record<string, readonly string[]>>;
  /** Settles at build time whatever does not depend on a message's values. */
  optimize?: boolean;
  /** A translation with an error falls back and is listed, instead of stopping the build. */
  skipBroken?: boolean;
  cwd?: string;
}

/** What a build that passed should still tell its user. */
export interface CompileNotice {
  /** Messages that the app lacks, messages that `optimize` could not settle, or modules that may not load. */
  type: 'left-out' | 'unpacked' | 'output';
  /** Safe for a terminal. It may have several lines. */
  message: string;
}

export interface CompileOptions extends ProjectOptions {
  /** The folder to write the modules and their declarations to. */
  out: string;
  /** Called as each locale is finished. */
  onProgress?(done: number, total: number): void;
  /** Called after the modules are written. */
  onNotice?(notice: CompileNotice): void;
}

export interface PluginOptions extends ProjectOptions {
  /** A `.d.ts` file to keep the declarations of `virtual:mf2` in. By default, none is written. */
  types?: string;
}
