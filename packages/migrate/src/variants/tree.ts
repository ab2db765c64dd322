// An old message as a tree of choices, before it has variants and declarations.
import type { Markup } from '@mf2kit/model';
import type { Call } from '../nodes.js';

/** One test of an argument, such as its plural category. At most one of its keys matches. */
export interface Test {
  argument: string;
  kind: 'string' | 'exact' | 'cardinal' | 'ordinal';
  offset: number;
}

export interface Choice {
  type: 'choice';
  test: Test;
  cases: Map<string, Branch>;
  otherwise: Branch;
}

/** An argument that is printed. */
export interface Value {
  type: 'value';
  argument: string;
  call?: Call;
  /** What `#` subtracts. */
  offset?: number;
  /** Options that `call` takes only from a `:number` before it. */
  inherited?: Record<string, string>;
  /** The old style, kept as an attribute where `call` does not say all of it. */
  attribute?: [name: string, value: string];
}

/**
 * Starts the text of a plural category and prints nothing. It stops the variant from being merged
 * with a catch-all of the same text, since the checker would report the category as missing.
 */
export interface CategoryMark {
  type: 'category';
  key: string;
}

export type Piece = string | Value | Markup | CategoryMark;

export type Branch = (Piece | Choice)[];

/** A choice, or just its catch-all if it has no cases. */
export const choose = (test: Test, cases: Map<string, Branch>, otherwise: Branch): Branch =>
  cases.size ? [{ type: 'choice', test, cases, otherwise }] : otherwise;

/** A value that is printed as it is. Without `:string`, MF2 would format a number or a date. */
export const plainValue = (argument: string, isBare: boolean | undefined): Value => ({
  type: 'value',
  argument,
  ...(!isBare && { call: { name: 'string' } }),
});

export const isChoice = (part: Piece | Choice): part is Choice =>
  typeof part !== 'string' && part.type === 'choice';

export const isValue = (part: Piece | Choice): part is Value =>
  typeof part !== 'string' && part.type === 'value';
