import { parseValidMessage } from '@mf2kit/parser';
import { link, type Import, type Scope } from './generate/imports.js';
import { localeModule } from './generate/locale-module.js';
import { functionsModule } from './generate/packed-modules.js';
import { Packs } from './pack/packs.js';

export interface CompileMessageOptions {
  /** The packages that the module imports. By default, `@mf2kit`. */
  importFrom?: Scope;
  /** Added to the default functions. */
  functions?: Readonly<Record<string, Import>>;
  optimize?: boolean;
  /** Rewrites each specifier, for a module that is loaded from outside any project. */
  resolve?(specifier: string): string;
}

/**
 * The source of a module whose export `message` is this message, as `mf2 compile` writes it but
 * with no checker in the way. It throws Syntax and Data Model errors.
 */
export function compileMessage(
  locale: string,
  source: string,
  { importFrom = '@mf2kit', functions, optimize, resolve }: CompileMessageOptions = {},
): string {
  const translation = { id: 'message', locale, model: parseValidMessage(source) };
  const linkage = link(importFrom, functions);
  if (!optimize) return localeModule([translation], linkage, resolve);
  const packs = new Packs(new Set(Object.keys(functions ?? {})));
  return functionsModule([translation], packs, linkage, undefined, resolve);
}
