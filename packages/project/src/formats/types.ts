import type { FileError } from './errors.js';

export type FileFormat = 'json' | 'yaml' | 'mf2';

/** How a message is written: a JSON string, one of YAML's scalar styles, or a whole `.mf2` file. */
export type ValueStyle = 'json' | 'plain' | 'single' | 'double' | 'literal' | 'folded' | 'mf2';

/** Offsets into the file's text, in UTF-16 code units. */
export interface Range {
  start: number;
  end: number;
}

export interface Position extends Range {
  line: number;
  column: number;
}

export interface CatalogEntry {
  id: string;
  /** The keys that lead to it in its file, without a last `message` or `defaultMessage`. */
  path: string[];
  /** The message, with the file's escapes and folding undone. */
  source: string;
  description: string | undefined;
  /** With its quotes. Empty in a `.mf2` file. */
  key: Range;
  /** With its quotes or block header, and without the last line break: a new value can replace it. */
  value: Range;
  style: ValueStyle;
  /** A YAML alias: `value` is that of its anchor, so it must not be rewritten twice. */
  isAlias: boolean;
}

export interface CatalogFile {
  file: string;
  format: FileFormat;
  text: string;
  /** In the order of the file. Of two with one id, only the first. */
  entries: CatalogEntry[];
  errors: FileError[];
  /** The line and column of a range of `text`. */
  locate(start: number, end: number): Position;
}

/** What JSON and YAML have in common, and all that a catalogue needs of them. */
export type Node = TextNode | GroupNode | OtherNode;

export interface TextNode extends Range {
  kind: 'text';
  text: string;
  style: ValueStyle;
  isAlias?: boolean;
}

export interface GroupNode extends Range {
  kind: 'group';
  members: Member[];
}

export interface Member {
  name: string;
  key: Range;
  value: Node;
}

export interface OtherNode extends Range {
  kind: 'other';
  /** Such as "a number". Left out if the value is broken and its error was reported. */
  what?: string;
  suggestion?: string;
  /** The items of a list. */
  items?: Node[];
}

export type Report = (
  range: Range,
  reason: string,
  details?: { suggestion?: string; id?: string; tag?: 'limit' },
) => void;
