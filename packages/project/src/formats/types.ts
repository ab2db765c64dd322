import type { FileError, FileWarning } from './errors.js';
import type { FileFormat } from './list.js';

export type { FileFormat };

/** How a message is written: a JSON string, one of YAML's scalar styles, a `.mf2` file, or PO strings. */
export type ValueStyle =
  | 'json'
  | 'plain'
  | 'single'
  | 'double'
  | 'literal'
  | 'folded'
  | 'mf2'
  | 'po';

/** Offsets into the file's text, in UTF-16 code units. */
export interface Range {
  start: number;
  end: number;
}

export interface Position extends Range {
  line: number;
  column: number;
}

/** Replaces a range of a file's text. */
export interface TextEdit extends Range {
  text: string;
}

export interface TextOptions {
  /** Its name, for errors and to tell the format. */
  file: string;
  /** By default, that of the extension, or else JSON. */
  format?: FileFormat;
  /** Goes before each id, with a dot. It is the whole id of a `.mf2` file. */
  prefix?: string;
  /** With it, a single top-level key that is the locale is left out of the ids. */
  locale?: string;
  /** Whether the file belongs to the source locale, where a PO entry's msgid can be its text. */
  isSource?: boolean;
  /** Whether the source locale has an id. It decides if a doubtful object is a message or a group. */
  sourceHas?: (id: string) => boolean;
  /** With it, `null` is only a gap, and no error. */
  allowNull?: boolean;
}

export interface CatalogEntry {
  id: string;
  /** The keys and list indices that lead to it, without a last `message`. In PO, context and msgid. */
  path: (string | number)[];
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
  /** In PO, such as `c-format`. Left out if there are none. */
  flags?: string[];
  /** What is written about it: in ARB the object under "@id", and in PO the comments. */
  metadata?: Range;
}

/** An id that stands in the file with no message. Only a fuzzy one has a `source`. */
export interface Gap extends CatalogEntry {
  kind: 'null' | 'untranslated' | 'fuzzy';
}

/** A PO entry with `msgid_plural`. It is no message until an edit replaces it by one. */
export interface PluralEntry extends CatalogEntry {
  singular: string;
  plural: string;
  /** Each `msgstr[n]`, of which any may be empty. */
  forms: string[];
  isFuzzy: boolean;
}

/** What a format finds in a file. */
export interface Contents {
  /** In the order of the file. Of two with one id, only the first. */
  entries: CatalogEntry[];
  gaps: Gap[];
  plurals: PluralEntry[];
  /** The fields of a PO header. */
  header?: Record<string, string | undefined>;
  /** The `Plural-Forms` of a PO header, unless it is empty. */
  pluralForms?: string;
}

export interface CatalogFile extends Contents {
  file: string;
  format: FileFormat;
  text: string;
  /** What it was read with. */
  options: TextOptions;
  errors: FileError[];
  warnings: FileWarning[];
  /** A file whose manner new messages follow while this one has none. */
  model?: CatalogFile;
  /** The line and column of a range of `text`. */
  locate(start: number, end: number): Position;
}

/** Sets the message of an id, whether the file has it or not, or removes it. */
export interface MessageEdit {
  id: string;
  /** `null` removes the message. */
  source: string | null;
  /** If it is left out, the message keeps its own. */
  description?: string;
  /** The same message in another locale. One that is added is nested as that one is. */
  like?: Pick<CatalogEntry, 'path'>;
  /** The id of a message that is removed. One that is added takes its place and its comments. */
  replaces?: string;
  /** In PO, takes away `c-format` and its like, which no longer hold for a converted message. */
  dropsFormatFlags?: boolean;
}

/** An edit that changes something. */
export interface Change extends MessageEdit {
  /** What the file has under the id. */
  old: CatalogEntry | undefined;
}

export interface ReadContext extends TextOptions {
  locate: CatalogFile['locate'];
  report: Report;
  warn(range: Range, warning: Omit<FileWarning, keyof Position>): void;
}

export interface Format {
  extension: RegExp;
  /** Reads as far as it can. It never throws. */
  read(text: string, context: ReadContext): Partial<Contents>;
  /** The text edits that make the changes. Those at one offset are applied in their order. */
  edit(file: CatalogFile, changes: readonly Change[]): TextEdit[];
  /** A fast path of `edit`, for the changes that cannot alter what the text around them means. */
  editQuickly?(file: CatalogFile, changes: readonly Change[]): TextEdit[] | undefined;
  /** The text of a file with no messages, in the manner of another locale's. */
  emptyText(sibling: CatalogFile, locale: string): string;
  /** Whether the lines of a message are lines of the file, so that columns can line up. */
  showsLines?: boolean;
  /** Whether an empty message in a translation is read as a gap. */
  isEmptyUntranslated?: boolean;
}

/** What JSON and YAML have in common, and all that a catalogue needs of them. */
export type Node = TextNode | GroupNode | OtherNode;

export interface TextNode extends Range {
  kind: 'text';
  text: string;
  style: ValueStyle;
  isAlias?: boolean;
  /** Where an alias is written. Its range is that of its anchor. */
  written?: Range;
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
  isNull?: boolean;
  /** Where a blank YAML value would be written. Its range is that of its key. */
  written?: Range;
}

export type Report = (
  range: Range,
  reason: string,
  details?: { suggestion?: string; id?: string; tag?: 'limit' },
) => void;
