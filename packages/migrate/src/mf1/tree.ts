// An MF1 message as it is understood, before it has variants and declarations.
import type { Markup } from '@mf2kit/model';
import type { Call } from '../nodes.js';

/** A question about an argument, to which at most one key is the answer. */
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
  /** The style as it was written, where `call` does not say all of it. */
  style?: string;
}

/**
 * Opens the text of a plural category. It keeps that variant apart from an equal catch-all: the
 * translator chose that form, and the checker asks for it.
 */
export interface CategoryMark {
  type: 'category';
  key: string;
}

export type Piece = string | Value | Markup | CategoryMark;

export type Branch = (Piece | Choice)[];

export const isChoice = (part: Piece | Choice): part is Choice =>
  typeof part !== 'string' && part.type === 'choice';

export const isValue = (part: Piece | Choice): part is Value =>
  typeof part !== 'string' && part.type === 'value';
