import type { CatalogEntry, CatalogFile } from '@mf2kit/project/formats';

export interface LocaleFile extends CatalogFile {
  locale: string;
}

/** The files of a catalogue, read only when they are asked for. */
export interface CatalogFiles {
  /** Canonical. */
  locales: readonly string[];
  filesOf(locale: string): readonly LocaleFile[];
}

export interface Located {
  file: LocaleFile;
  entry: CatalogEntry;
}

/** The messages of one locale, by id. */
export interface LocaleIndex {
  locale: string;
  messages: ReadonlyMap<string, Located>;
  /** The ids whose values could not be read as messages. They are not also reported as missing. */
  brokenIds: ReadonlySet<string>;
  /** No file has an error that may hide messages. */
  isComplete: boolean;
}

export interface TranslationIndex extends LocaleIndex {
  /** Those of `messages` that show nothing, though the source message has text. */
  blanks: ReadonlyMap<string, Located>;
  /** The ids whose translations a PO file marks as fuzzy, so that they are not used. */
  fuzzyIds?: ReadonlySet<string>;
}

/** If two messages have one id, the first is kept. */
export function indexFiles(
  locale: string,
  files: readonly LocaleFile[],
): LocaleIndex & { messages: Map<string, Located> } {
  const messages = new Map<string, Located>();
  for (const file of files) {
    for (const entry of file.entries)
      if (!messages.has(entry.id)) messages.set(entry.id, { file, entry });
  }
  const ids = files.flatMap(({ errors }) => errors.map(({ id }) => id));
  const brokenIds = new Set(ids.filter((id) => id !== undefined));
  for (const { plurals } of files) for (const { id } of plurals) brokenIds.add(id);
  return { locale, messages, brokenIds, isComplete: !ids.includes(undefined) };
}

/** Whether a translation shows nothing where the source message shows something. */
export const isBlankTranslation = (
  { id, source: text }: CatalogEntry,
  source: LocaleIndex,
): boolean => !text.trim() && !!source.messages.get(id)?.entry.source.trim();

/** @param emptyIsMissing Leaves out the empty translations, as the app then does. */
export function indexTranslations(
  locale: string,
  files: readonly LocaleFile[],
  source: LocaleIndex,
  emptyIsMissing: boolean,
): TranslationIndex {
  const index = indexFiles(locale, files);
  const blanks = new Map<string, Located>();
  for (const [id, at] of index.messages) {
    if (!isBlankTranslation(at.entry, source)) continue;
    if (emptyIsMissing && at.entry.source === '') index.messages.delete(id);
    else blanks.set(id, at);
  }
  const fuzzy = files.flatMap(({ gaps }) => gaps.filter(({ kind }) => kind === 'fuzzy'));
  return { ...index, blanks, fuzzyIds: new Set(fuzzy.map(({ id }) => id)) };
}
