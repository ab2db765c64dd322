import { isMessageError } from '@mf2kit/model';
import { catalogTextEdits, type CatalogEntry, type MessageEdit } from '@mf2kit/project/internal';
import type { Edit } from '@mf2kit/check/editor';
import type { TextEdit } from 'vscode-languageserver';
import type { Snapshot } from './open-catalog-file.js';
import { inFile, toRange } from './positions.js';

/** Escapes text to go inside a value, or gives `undefined` if the value's style cannot hold it. */
export function escapeFor(
  { file }: Snapshot,
  entry: CatalogEntry,
  text: string,
): string | undefined {
  const { style, value, source } = entry;
  if (style === 'json' || style === 'double') return JSON.stringify(text).slice(1, -1);
  if (/[^\P{Cc}\n\t]/u.test(text)) return undefined;
  if (style === 'po') return JSON.stringify(text).slice(1, -1);
  if (style === 'mf2' || style === 'literal') {
    if (!text.includes('\n')) return text;
    const written = style === 'mf2' ? file.text : file.text.slice(value.start, value.end);
    const indentOf = (lines: string): number => /\n( *)[^ \r\n]/.exec(lines)?.[1]!.length ?? 0;
    const indent = style === 'mf2' ? 0 : indentOf(written) - indentOf(`\n${source}`);
    return text.replaceAll('\n', (written.includes('\r\n') ? '\r\n' : '\n') + ' '.repeat(indent));
  }
  if (text.includes('\n') || (style === 'plain' && /:\s|\s#/.test(text))) return undefined;
  return style === 'single' ? text.replaceAll("'", "''") : text;
}

export const toLspEdit = (snapshot: Snapshot, edit: Edit): TextEdit => ({
  range: toRange(snapshot, edit),
  newText: edit.text,
});

/** Replaces whole messages, in the file's own format. Returns no edits if the format cannot hold them. */
export function rewriteMessages(snapshot: Snapshot, messages: MessageEdit[]): TextEdit[] {
  try {
    return catalogTextEdits(snapshot.file, messages).map((edit) => toLspEdit(snapshot, edit));
  } catch (error) {
    if (isMessageError(error)) return [];
    throw error;
  }
}

/** Turns edits of a message into edits of its file. If they need other quotes, the whole value is replaced. */
export function toTextEdits(
  snapshot: Snapshot,
  entry: CatalogEntry,
  edits: readonly Edit[],
): TextEdit[] {
  const texts = edits.map(({ text }) => escapeFor(snapshot, entry, text));
  // In PO, a message's text may come from its msgid, which must not be edited.
  if (entry.style !== 'po' && !texts.includes(undefined)) {
    return edits.map((edit, at) =>
      toLspEdit(snapshot, { ...inFile(snapshot, entry, edit), text: texts[at]! }),
    );
  }
  const source = edits
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end),
      entry.source,
    );
  return rewriteMessages(snapshot, [{ id: entry.id, source }]);
}
