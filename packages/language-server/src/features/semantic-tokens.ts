import type { CatalogEntry } from '@mf2kit/catalog/internal';
import { tokensOf, type TokenKind } from '@mf2kit/check/editor';
import type { Range, SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver';
import type { PlacedToken, Snapshot } from '../open-file.js';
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
  let [lastLine, lastCharacter] = [0, 0];
  for (const entry of file.entries) {
    const { start, end } = entry.value;
    if (entry.isAlias || end < from || start > to) continue;
    const place = (): PlacedToken[] => placeTokens(snapshot, entry);
    const placed = range ? place() : tokens.get(file.text.slice(start, end), place);
    const origin = document.positionAt(start);
    for (const token of placed) {
      const line = origin.line + token.line;
      const character = token.character + (token.line ? 0 : origin.character);
      data.push(
        line - lastLine,
        character - (line === lastLine ? lastCharacter : 0),
        token.length,
        token.type,
        0,
      );
      lastLine = line;
      lastCharacter = character;
    }
  }
  if (!range) tokens.endPass();
  return { data };
}

function placeTokens(snapshot: Snapshot, entry: CatalogEntry): PlacedToken[] {
  const { document, file } = snapshot;
  const origin = document.positionAt(entry.value.start);
  const placed: PlacedToken[] = [];
  for (const token of tokensOf(entry.source)) {
    const { start, end } = inFile(snapshot, entry, token);
    const type = LEGEND.tokenTypes.indexOf(TYPES[token.kind]);
    let at = start;
    // Few editors take a token of several lines.
    for (const { length } of file.text.slice(start, end).split(/[\r\n]/)) {
      const position = document.positionAt(at);
      const line = position.line - origin.line;
      if (length)
        placed.push({
          line,
          character: position.character - (line ? 0 : origin.character),
          length,
          type,
        });
      at += length + 1;
    }
  }
  return placed;
}
