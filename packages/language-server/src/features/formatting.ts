import { layoutEdits } from '@mf2kit/project/internal';
import type { TextEdit } from 'vscode-languageserver';
import type { Snapshot } from '../open-catalog-file.js';
import { rewriteMessages } from '../text-edits.js';

/** Lays out the messages as `mf2 fmt` does. A broken message or file is left as it is. */
export function formatDocument(snapshot: Snapshot): TextEdit[] {
  const { file } = snapshot;
  if (file.errors.some(({ id }) => id === undefined)) return [];
  return rewriteMessages(snapshot, layoutEdits(file).edits);
}
