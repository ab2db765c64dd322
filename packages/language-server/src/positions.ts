import { rangeInFile } from '@mf2kit/project/formats';
import type { CatalogEntry } from '@mf2kit/project/internal';
import type { Span } from '@mf2kit/check/editor';
import type { Position, Range } from 'vscode-languageserver';
import type { Snapshot } from './open-catalog-file.js';

const QUOTED_STYLES = ['json', 'double', 'single', 'po'];

export const toRange = ({ document }: Pick<Snapshot, 'document'>, { start, end }: Span): Range => ({
  start: document.positionAt(start),
  end: document.positionAt(end),
});

/** Turns offsets in a message into offsets in its file, where it may have escapes or indents. */
export const inFile = ({ file }: Snapshot, entry: CatalogEntry, { start, end }: Span): Span =>
  rangeInFile(file.text, entry, start, end);

/** The message under the cursor, and the cursor's offset in it. */
export function messageAt(
  snapshot: Snapshot,
  position: Position,
): { entry: CatalogEntry; offset: number } | undefined {
  const cursor = snapshot.document.offsetAt(position);
  const entry = snapshot.file.entries.find(({ value: { start, end }, style }) => {
    if (style === 'mf2') return true;
    const quotes = Number(QUOTED_STYLES.includes(style));
    return start + quotes <= cursor && cursor <= end - quotes;
  });
  if (!entry) return undefined;
  // Offsets can be mapped only from the message to the file, so a binary search goes the other way.
  let [low, high] = [0, entry.source.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (inFile(snapshot, entry, { start: middle, end: middle }).start < cursor) low = middle + 1;
    else high = middle;
  }
  return { entry, offset: low };
}
