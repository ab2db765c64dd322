// A fast path of editing. Most edits only give a message another text, and in JSON that changes
// nothing around it. So the file need not be parsed again, before or after.
import type { Change, TextEdit } from '../types.js';

/** What the format's `edit` gives, or nothing if some change does more than replace a string. */
export function replaceStrings(
  changes: readonly Change[],
  quote: (text: string) => string,
): TextEdit[] | undefined {
  const edits: TextEdit[] = [];
  for (const { old, source, description } of changes) {
    if (old?.style !== 'json' || source === null || description !== undefined) return undefined;
    edits.push({ start: old.value.start, end: old.value.end, text: quote(source) });
  }
  return edits;
}
