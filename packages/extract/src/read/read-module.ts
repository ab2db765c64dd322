import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { parseScript } from './parse-script.js';
import { ScriptReader } from './script-reader.js';
import { readSvelte, type SvelteCompiler } from './svelte.js';
import { emptyModule, type Failure, type Module } from './terms.js';
import { readVue, type VueCompiler } from './vue.js';

export const CODE_FILE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/;

/** Files that hold code in a language which is not read. */
export const OTHER_CODE_FILE = /\.(?:astro|mdx|svx|marko|g[jt]s|coffee|riot)$/;

export interface ReadOptions {
  /** The names of the project's own wrappers. */
  wrappers: { has(name: string): boolean };
  /** Whether the app's own Vue or Svelte compiler may be loaded. */
  isTrusted: boolean;
}

/** It never throws: a file that cannot be read has a `failure`. */
export function readModule(path: string, text: string, options: ReadOptions): Module {
  const language = extname(path).slice(1);
  const reader = new ScriptReader(emptyModule(path, text), options.wrappers);
  try {
    if (OTHER_CODE_FILE.test(path)) throw new Error(`There is no reader for .${language} files`);
    if (language === 'vue')
      readVue(reader, compilerFor<VueCompiler>(path, 'vue/compiler-sfc', options));
    else if (language === 'svelte')
      readSvelte(reader, compilerFor<SvelteCompiler>(path, 'svelte/compiler', options));
    else reader.readFile(parseScript(text, language));
    return reader.finish();
  } catch (error) {
    return emptyModule(path, text, failureOf(error as Error, text));
  }
}

function compilerFor<Compiler>(path: string, entry: string, { isTrusted }: ReadOptions): Compiler {
  if (!isTrusted) throw new Error(`It needs ${entry}, which is loaded only in a trusted project`);
  try {
    return createRequire(path)(entry) as Compiler;
  } catch (cause) {
    const error = new Error(`It needs ${entry}, which cannot be loaded from its folder`, { cause });
    throw Object.assign(error, { suggestion: "install the app's dependencies" });
  }
}

function failureOf(error: Error & { pos?: number; suggestion?: string }, text: string): Failure {
  const start = Math.min(error.pos ?? 0, text.length);
  // The parsers add the position, or a link on a line of its own.
  const words = error.message.split('\n')[0]!.replace(/\.?(?: \(\d+:\d+\))?$/, '');
  const reason = error instanceof RangeError ? 'It is nested too deeply' : words;
  return { start, end: start, reason, suggestion: error.suggestion };
}
