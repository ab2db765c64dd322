import { parseValidMessage } from '@mf2kit/parser/internal';
import { link, type Import, type Scope } from './generate/imports.js';
import { localeModule } from './generate/locale-module.js';

export interface CompileMessageOptions {
  scope?: Scope;
  /** Added to the default functions. */
  functions?: Readonly<Record<string, Import>>;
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
  { scope = '@mf2kit', functions, resolve }: CompileMessageOptions = {},
): string {
  const translation = { id: 'message', locale, model: parseValidMessage(source) };
  return localeModule([translation], link(scope, functions), resolve);
}
