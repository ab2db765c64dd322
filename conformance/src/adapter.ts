import type { Request } from './suite.js';

/** Functions by name, without the colon. */
export type Functions = Readonly<Record<string, unknown>>;

/** What came of a request. A case that needs a field that is left out is skipped. */
export interface Answer {
  /** The formatted string. Left out if the message was rejected. */
  result?: string;
  /** The type of each error from reading the message and formatting it to a string. */
  errors?: string[];
  parts?: unknown[];
  /** The same as `errors`, from formatting to parts. */
  partsErrors?: string[];
  /** Why the message was rejected, in words. */
  error?: string;
  /** Why the implementation cannot run this case, which is then skipped. */
  unsupported?: string;
  /** A fault that the adapter itself found, which fails the case. */
  failure?: string;
  /** A remark that changes no verdict. The report counts the cases that have each. */
  note?: string;
}

export interface Formatter {
  format(values: Record<string, unknown>, onError: (error: unknown) => void): string;
  formatToParts?(values: Record<string, unknown>, onError: (error: unknown) => void): unknown[];
}

interface AdapterBase {
  /** Its heading in reports, and its key in a known-failures file. */
  name: string;
  /** Cases with one of these tags are skipped. */
  unsupportedTags?: readonly string[];
  /** Replaces the run's limit for one case: `Infinity` if the adapter keeps time itself. */
  timeout?: number;
  /** Called by the command when the run is over. */
  close?(): void | Promise<void>;
}

/** Picks a parser, a runtime in the shape of `Intl.MessageFormat`, and functions. */
export interface LibraryAdapter extends AdapterBase {
  /** Without it, `MessageFormat` is given the source. */
  parse?(source: string): unknown;
  /** With `parse`, each message must come back as the same model from its printed form. */
  stringify?(message: never): string;
  MessageFormat: new (locale: string, message: never, options: never) => Formatter;
  functions?: Functions;
  /** The suite's name for an error, if that is not its `type`. */
  errorType?(error: unknown): string | undefined;
  /** Awaited before each case. */
  loadLocale?(locale: string): unknown;
}

/** Answers requests in any other way. `functions` holds the `:test:*` functions and the plugins. */
export interface CustomAdapter extends AdapterBase {
  run(request: Request, functions: Functions): Answer | Promise<Answer>;
}

export type Adapter = LibraryAdapter | CustomAdapter;
