// The stored format, version 1. Users keep it in compiled modules and on CDNs, so it can only be
// added to: a new kind of formatter is an addition, and a new meaning for an old one is not.

/** One locale's messages with their fallbacks, as plain JSON. An id is looked for in each pack in turn. */
export type PackedLocale = readonly Pack[];

/** Messages that are formatted in one locale, with the table that they refer to. */
export interface Pack {
  readonly version: 1;
  readonly locale: string;
  readonly dir: 'ltr' | 'rtl';
  /** An entry that no message needs may be empty. */
  readonly table: readonly (Entry | readonly [])[];
  readonly messages: Readonly<Record<string, PackedMessage>>;
}

/** Plain text, a pattern, or a selection. */
export type PackedMessage = string | Pattern | Selection;

/** Text, and indexes into the table. */
export type Pattern = readonly (string | number)[];

/**
 * One choice: the keys, the table index of the selector, then a branch for the catch-all and one
 * for each key. The first key that matches wins, so exact keys come before plural categories. Further selectors are nested choices.
 */
export type Selection = readonly [
  keys: readonly (string | number)[],
  selector: number,
  ...branches: (Pattern | Selection)[],
];

/** An expression, with all that does not depend on the values settled. */
export type Entry<Formatter = string> = readonly [
  /** The name of its formatter. */
  formatter: Formatter,
  /** The expression as its errors and its fallback show it. */
  source: string,
  /** The name of the variable that is its operand. */
  variable?: string | null,
  /** What the formatter is prepared with. */
  settings?: unknown,
  /** For a declaration that is used more than once: where a call keeps its value, counted from 1. */
  slot?: number,
];
