import { CompletionItemKind, type CompletionItem, type Position } from 'vscode-languageserver';
import type { CodeSnapshot } from '../app-code.js';
import { toRange } from '../positions.js';
import { shorten } from './shorten.js';
import { useAt } from './use-at.js';

export const QUOTES = ["'", '"', '`'];

const MAX_DETAIL_LENGTH = 100;

/** Offers the source locale's ids. Under a scope, it offers those in the scope, without the prefix. */
export function completeId(snapshot: CodeSnapshot, position: Position): CompletionItem[] {
  const use = useAt(snapshot, position);
  if (!use?.isLiteral) return [];
  const range = toRange(snapshot, use);
  if (range.start.line !== range.end.line) return [];
  const { catalog, document } = snapshot;
  const escape = escaperFor(document.getText(), use.start);
  const ids = new Set(
    catalog.sourceLocales.flatMap((each) => [...catalog.messagesOf(each).keys()]),
  );
  return [...ids]
    .filter((id) => id.startsWith(use.scope))
    .map((id) => {
      const label = id.slice(use.scope.length);
      const { source } = catalog.sourceOf(id)!.entry;
      const detail = shorten(source.replace(/\s+/g, ' '), MAX_DETAIL_LENGTH);
      const textEdit = { range, newText: escape(label) };
      return { label, kind: CompletionItemKind.Value, detail, textEdit };
    });
}

/** An id can be a whole sentence, as in PO files, so it may need escapes inside its quotes. */
function escaperFor(text: string, start: number): (id: string) => string {
  const quote = text[start - 1];
  const isAttribute = text[start - 2] === '=' || !QUOTES.includes(quote!);
  return (id) =>
    id.replace(/['"`\\&{\r\n]/g, (char) => {
      const isLineBreak = char === '\r' || char === '\n';
      if (isAttribute) {
        const isSpecial = isLineBreak || char === quote || char === '&' || char === '{';
        return isSpecial ? `&#${char.charCodeAt(0)};` : char;
      }
      if (isLineBreak) return JSON.stringify(char).slice(1, -1);
      return char === quote || char === '\\' || (char === '{' && quote === '`')
        ? `\\${char}`
        : char;
    });
}
