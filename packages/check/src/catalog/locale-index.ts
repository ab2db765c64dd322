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

export interface LocaleIndex {
  locale: string;
  messages: ReadonlyMap<string, Located>;
  /** The ids whose values are no messages: they are faulty, not missing. */
  brokenIds: ReadonlySet<string>;
  /** No file has an error that may hide messages. */
  isWhole: boolean;
}

/** Of two messages with one id, the first counts. */
export function indexFiles(locale: string, files: readonly LocaleFile[]): LocaleIndex {
  const messages = new Map<string, Located>();
  for (const file of files) {
    for (const entry of file.entries)
      if (!messages.has(entry.id)) messages.set(entry.id, { file, entry });
  }
  const ids = files.flatMap(({ errors }) => errors.map(({ id }) => id));
  const brokenIds = new Set(ids.filter((id) => id !== undefined));
  return { locale, messages, brokenIds, isWhole: !ids.includes(undefined) };
}
