import type { MessageUse } from '@mf2kit/extract/internal';
import type { Position } from 'vscode-languageserver';
import type { CodeSnapshot } from '../app-code.js';

/** The use of a message under the cursor. Where one use is inside another, it is the inner one. */
export function useAt(
  { document, uses }: CodeSnapshot,
  position: Position,
): MessageUse | undefined {
  const cursor = document.offsetAt(position);
  return uses.findLast(({ start, end }) => start <= cursor && cursor <= end);
}
