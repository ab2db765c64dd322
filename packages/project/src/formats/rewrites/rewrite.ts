import { isMessageError, type MessageError } from '@mf2kit/model';
import { parseCst, type Cst, type CstNode } from '@mf2kit/parser/cst';
import type { CatalogEntry } from '../types.js';

export interface MessageRewrites {
  edits: { id: string; source: string }[];
  /** The messages that have no edit since they are not valid, each with its first error. */
  broken: { entry: CatalogEntry; error: MessageError }[];
}

/** @param rewrite Gives the new source of a valid message, or nothing to leave it. */
export function rewriteMessages(
  entries: readonly CatalogEntry[],
  rewrite: (entry: CatalogEntry, tree: () => CstNode) => string | undefined,
): MessageRewrites {
  const rewrites: MessageRewrites = { edits: [], broken: [] };
  for (const entry of entries) {
    const parsed = parseValid(entry.source);
    if (isMessageError(parsed)) {
      rewrites.broken.push({ entry, error: parsed });
      continue;
    }
    const source = rewrite(entry, () => parsed.tree);
    if (source !== undefined) rewrites.edits.push({ id: entry.id, source });
  }
  return rewrites;
}

export function parseValid(source: string): Cst | MessageError {
  try {
    const cst = parseCst(source);
    return cst.errors[0] ?? cst;
  } catch (error) {
    if (!isMessageError(error)) throw error;
    return error;
  }
}
