import { completionsAt, type TokenKind } from '@mf2kit/check/editor';
import { CompletionItemKind, type CompletionItem, type Position } from 'vscode-languageserver';
import type { ClientSupport } from '../client-support.js';
import type { Snapshot } from '../open-catalog-file.js';
import { inFile, messageAt, toRange } from '../positions.js';
import { escapeFor } from '../text-edits.js';

export const TRIGGER_CHARACTERS = ['$', ':', '=', '#', '/', '@', '.'];

const KINDS: Record<TokenKind, CompletionItemKind> = {
  keyword: CompletionItemKind.Keyword,
  variable: CompletionItemKind.Variable,
  function: CompletionItemKind.Function,
  option: CompletionItemKind.Property,
  literal: CompletionItemKind.Value,
  key: CompletionItemKind.EnumMember,
  markup: CompletionItemKind.Class,
  attribute: CompletionItemKind.Property,
  punctuation: CompletionItemKind.Operator,
};

export function complete(
  snapshot: Snapshot,
  position: Position,
  { completionKinds }: ClientSupport,
): CompletionItem[] {
  const at = messageAt(snapshot, position);
  const found = at && completionsAt(at.entry.source, at.offset, snapshot.optionsFor(at.entry));
  if (!found) return [];
  const range =
    found.start === found.end
      ? { start: position, end: position }
      : toRange(snapshot, inFile(snapshot, at.entry, found));
  // The protocol allows only a range on the cursor's line. A name that spans lines would be
  // replaced only in part, so nothing is offered for it.
  const { start, end } = range;
  const isOneLine = start.line === position.line && end.line === position.line;
  if (!isOneLine || start.character > position.character) return [];
  if (end.character < position.character) range.end = position;
  const kindOf = (kind: TokenKind): CompletionItemKind =>
    completionKinds || KINDS[kind] <= CompletionItemKind.Reference
      ? KINDS[kind]
      : CompletionItemKind.Value;
  return found.items.flatMap(({ label, kind, detail }, index) => {
    const newText = escapeFor(snapshot, at.entry, label);
    // Keeps the checker's order, such as zero, one, two, instead of the alphabet's.
    const sortText = `${index}`.padStart(5, '0');
    return newText === undefined
      ? []
      : { label, kind: kindOf(kind), detail, sortText, textEdit: { range, newText } };
  });
}
