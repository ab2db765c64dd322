// What a format that holds its messages in a tree must provide.
import type { CatalogFile, Node, Range, ReadContext, TextEdit } from '../types.js';

/** What an edit writes. */
export type Value = string | null | Value[] | Map<string, Value>;

/** A value of a group or an item of a list. */
export interface Place {
  node: Node;
  container: Node;
  /** The key, or in a list the end of the item before. */
  key: Range;
  /** 1 for a member of the root. */
  depth: number;
}

export interface Addition {
  /** Left out in a list. */
  name: string | undefined;
  value: Value;
}

/** The members that a group or a list loses and gains. */
export interface MemberChanges {
  container: Node;
  depth: number;
  members: { place: Place; isRemoved: boolean; addedAfter: Addition[] }[];
  addedFirst: Addition[];
}

export interface Writer {
  replace(place: Place, value: Value): TextEdit[];
  /** A key as it is written. */
  key(name: string): string;
  rewrite(changes: MemberChanges): TextEdit[];
  /** Writes the first members of a file that has none. */
  fill(root: Node | undefined, value: Value): TextEdit[];
}

export interface Syntax {
  parse(text: string, context: ReadContext): Node | undefined;
  writer(file: CatalogFile, hasMessages: boolean): Writer;
  /** Every key that starts with @ is metadata, and no message is nested. */
  isArb?: boolean;
  /** The key << would merge in another group. */
  hasMergeKey?: boolean;
}
