import type { CaseName, Catalogs, Syntax, Values } from './cases.js';

export type Format = (values: Values, options?: object) => unknown;
export type FormatById = (id: string, values: Values, name: CaseName) => unknown;

/** Makes a message's formatter. A cold row times this too. */
export type Make = () => Format;

/** A library, used as its documentation advises. Bidi isolation is off, so that outputs agree. */
export interface Library {
  syntax: Syntax;
  hasMarkup?: boolean;
  /** What each call is given after the values. */
  options?: object;
  /** Its build step, which is not timed. */
  build?(source: string): unknown;
  /** Its form of the values, which is not timed either. */
  adapt?(values: Values): Values;
  parse?(source: string): unknown;
  /** What an app makes once for a locale; it gives the way from a message to its formatter. */
  forLocale?(locale: string): (message: never, name: CaseName, id: string) => Format;
  /** Its formatter holds no work, so an app need not keep it. */
  keepsNothing?: boolean;
  /** In place of `build` and `forLocale`, if it compiles whole catalogues. */
  compile?(
    catalogs: Catalogs,
  ): Promise<(locale: string) => (id: string, name: CaseName, isCold: boolean) => Make>;
  /** Compiles one locale to the text that an app would download. */
  ship?(locale: string, sources: Record<string, string>): Promise<string>;
  /** Loads what `ship` gave. */
  open?(text: string, locale: string): Promise<FormatById>;
  /** Its messages are code, which can be new only once in a process. */
  isNeverCold?: boolean;
}
