import { tokensOf, type TokenKind } from '@mf2kit/check/editor';
import type { Range, SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver';
import type { Snapshot } from '../open-file.js';
import { inFile } from '../positions.js';

/** The protocol's standard types, which every theme has colours for. */
const TYPES: Record<TokenKind, string> = {
  keyword: 'keyword',
  variable: 'variable',
  function: 'function',
  option: 'parameter',
  literal: 'number',
  key: 'enumMember',
  markup: 'type',
  attribute: 'decorator',
  punctuation: 'operator',
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: Object.values(TYPES),
  tokenModifiers: [],
};

export function semanticTokens(snapshot: Snapshot, range?: Range): SemanticTokens {
  const { document, file, tokens } = snapshot;
  const [from, to] = range
    ? [document.offsetAt(range.start), document.offsetAt(range.end)]
    : [0, Infinity];
  const data: number[] = [];
  let last = { line: 0, character: 0 };
  for (const entry of file.entries) {
    if (entry.isAlias || entry.value.end < from || entry.value.start > to) continue;
    const own = range
      ? tokensOf(entry.source)
      : tokens.get(entry.source, () => tokensOf(entry.source));
    for (const token of own) {
      const { start, end } = inFile(snapshot, entry, token);
      const type = LEGEND.tokenTypes.indexOf(TYPES[token.kind]);
      // Few editors take a token of several lines.
      for (const { index, 0: text } of file.text.slice(start, end).matchAll(/[^\r\n]+/g)) {
        const { line, character } = document.positionAt(start + index);
        data.push(
          line - last.line,
          character - (line === last.line ? last.character : 0),
          text.length,
          type,
          0,
        );
        last = { line, character };
      }
    }
  }
  if (!range) tokens.endPass();
  return { data };
}
