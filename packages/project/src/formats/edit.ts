import { showValue } from '@mf2kit/runtime';
import { fileError, type FileError } from './errors.js';
import { MAX_FILE_SIZE } from './limits.js';
import { FORMATS } from './list.js';
import { readCatalogText } from './read.js';
import type {
  CatalogEntry,
  CatalogFile,
  Change,
  MessageEdit,
  TextEdit,
  TextOptions,
} from './types.js';

/** The file's text with messages set and removed. Throws `bad-catalog-file` if it cannot be done. */
export const editCatalogText = (file: CatalogFile, edits: Iterable<MessageEdit>): string =>
  edit(file, edits).text;

/** The same as text edits, which are in order and do not overlap. */
export const catalogTextEdits = (file: CatalogFile, edits: Iterable<MessageEdit>): TextEdit[] =>
  edit(file, edits).textEdits;

/** A file with no messages, in which new ones are written as they are in `sibling`. */
export function emptyCatalogText(
  sibling: CatalogFile,
  options: TextOptions & { locale: string },
): CatalogFile {
  const { format } = sibling;
  const text = FORMATS[format].emptyText(sibling, options.locale);
  return { ...readCatalogText(text, { ...options, format }), warnings: [], model: sibling };
}

function edit(
  file: CatalogFile,
  edits: Iterable<MessageEdit>,
): { text: string; textEdits: TextEdit[] } {
  const changes = changesOf(file, edits);
  if (!changes.length) return { text: file.text, textEdits: [] };
  const format = FORMATS[file.format];
  const quick = format.editQuickly?.(file, changes);
  const textEdits = quick ?? format.edit(file, changes);
  textEdits.sort((a, b) => a.start - b.start || a.end - b.end);
  let text = '';
  let done = 0;
  for (const each of textEdits) {
    // Two deletions may both take the white space between them.
    each.start = Math.max(each.start, done);
    each.end = Math.max(each.end, done);
    text += file.text.slice(done, each.start) + each.text;
    done = each.end;
  }
  text += file.text.slice(done);
  if (!quick || text.length > MAX_FILE_SIZE) verify(file, changes, text);
  return { text, textEdits };
}

/** A spread is several times slower, which shows when a whole language is added. */
export const copyOfEdit = (
  { id, source, description, replaces, dropsFormatFlags }: MessageEdit,
  like: MessageEdit['like'],
  old?: CatalogEntry,
): Change & Record<keyof MessageEdit, unknown> => ({
  id,
  source,
  description,
  like,
  replaces,
  dropsFormatFlags,
  old,
});

/** Of two edits of one id, the last counts. One that would change nothing is dropped. */
function changesOf(file: CatalogFile, edits: Iterable<MessageEdit>): Change[] {
  const messages = new Map<string, CatalogEntry>();
  for (const entry of file.entries) messages.set(entry.id, entry);
  const others = new Map<string, CatalogEntry>();
  for (const each of [...file.gaps, ...file.plurals]) others.set(each.id, each);
  const untranslated = new Set(
    file.gaps.filter(({ kind }) => kind === 'untranslated').map(({ id }) => id),
  );
  const changes = new Map<string, Change>();
  for (const each of edits) {
    const { id, source, description, replaces } = each;
    const replaced = replaces === id ? undefined : messages.get(replaces!);
    if (replaced) changes.set(replaced.id, { id: replaced.id, source: null, old: replaced });
    const message = messages.get(id);
    const old = message ?? others.get(id);
    const isSameText = message ? source === message.source : source === '' && untranslated.has(id);
    const isDescribed = description === undefined || description === (old?.description ?? '');
    if (source === null ? !old : isSameText && isDescribed) changes.delete(id);
    else {
      const change = copyOfEdit(each, each.like, old);
      if (isDescribed) change.description = undefined;
      changes.set(id, change);
    }
  }
  return [...changes.values()];
}

/** What a value means can depend on the text around it, so the result is read back. */
function verify(file: CatalogFile, changes: readonly Change[], text: string): void {
  const { isEmptyUntranslated } = FORMATS[file.format];
  const expected = new Map(file.entries.map(({ id, source }) => [id, source]));
  for (const { id, source } of changes) {
    const isGap = source === '' && isEmptyUntranslated && !file.options.isSource;
    if (source === null || isGap) expected.delete(id);
    else expected.set(id, source);
  }
  const result = readCatalogText(text, file.options);
  // A .mf2 file always holds a message: to remove it is to delete the file.
  if (file.format === 'mf2' && !expected.size) return;
  const found = new Map<string, string>();
  for (const { id, source } of result.entries) found.set(id, source);
  expected.forEach((source, id) => {
    if (found.get(id) !== source) throw unwritable(file, id);
  });
  const known = new Set(file.errors.map(({ id }) => id));
  const extra = result.entries.find(({ id }) => !expected.has(id) && !known.has(id));
  if (extra || result.errors.length > file.errors.length)
    throw unwritable(file, (extra ?? changes[0]!).id);
}

function unwritable(file: CatalogFile, id: string): FileError {
  const key = file.entries.find((entry) => entry.id === id)?.key;
  const reason = `The file cannot be changed so that ${showValue(id)} reads back as it should`;
  const suggestion = file.errors.length
    ? 'fix the errors in the file first'
    : 'make this change by hand';
  return fileError('bad-catalog-file', file.file, reason, {
    ...(key && file.locate(key.start, key.end)),
    id,
    suggestion,
  });
}
