import type { CatalogEntry } from '@mf2kit/project/internal';
import { tokensOf, type TokenKind } from '@mf2kit/check/editor';
import type { Range, SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver';
import type { Snapshot, TokenRun } from '../open-catalog-file.js';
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
  const entries = file.entries.filter(
    ({ isAlias, value }) => !isAlias && value.end >= from && value.start <= to,
  );
  const runs = entries.map((entry) => {
    const encode = (): TokenRun => encodeValue(snapshot, entry);
    return range
      ? encode()
      : tokens.get(file.text.slice(entry.value.start, entry.value.end), encode);
  });
  if (!range) tokens.endPass();

  // The array gets its size at once, since growing it is slow for a large file.
  const data: number[] = [];
  data.length = runs.reduce((sum, run) => sum + run.data.length, 0);
  let size = 0;
  let previous = { line: 0, character: 0 };
  runs.forEach((run, index) => {
    if (run.data.length === 0) return;
    for (let at = 0; at < run.data.length; at++) data[size + at] = run.data[at]!;
    // The protocol counts from the previous token, but a run's first token counts from its message.
    const origin = document.positionAt(entries[index]!.value.start);
    const [lineOffset] = run.data;
    data[size]! += origin.line - previous.line;
    if (lineOffset === 0) {
      data[size + 1]! +=
        origin.character - (origin.line === previous.line ? previous.character : 0);
    }
    size += run.data.length;
    const { line, character } = run.last;
    previous = { line: origin.line + line, character: character + (line ? 0 : origin.character) };
  });
  return { data };
}

function encodeValue(snapshot: Snapshot, entry: CatalogEntry): TokenRun {
  const { document, file } = snapshot;
  const origin = document.positionAt(entry.value.start);
  const data: number[] = [];
  let last = { line: 0, character: 0 };
  for (const token of tokensOf(entry.source)) {
    const { start, end } = inFile(snapshot, entry, token);
    const type = LEGEND.tokenTypes.indexOf(TYPES[token.kind]);
    // Few editors accept a token that spans lines, so it is split.
    for (const { index, 0: text } of file.text.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const position = document.positionAt(start + index);
      const line = position.line - origin.line;
      const character = position.character - (line ? 0 : origin.character);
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
  return { data, last };
}
