import { parseCst, type CstKind, type CstNode } from '@mf2kit/parser/cst';
import type { Span } from '../diagnostic.js';
import { withinLimit } from './options.js';

export type TokenKind =
  | 'keyword'
  | 'variable'
  | 'function'
  | 'option'
  | 'literal'
  | 'key'
  | 'markup'
  | 'attribute'
  | 'punctuation';

export interface Token extends Span {
  kind: TokenKind;
}

const SIGILS: Readonly<Record<string, TokenKind>> = {
  ':': 'function',
  '#': 'markup',
  '/': 'markup',
  '@': 'attribute',
};

/** The syntax of a message, in order and without overlap. Text and white space have no token. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];

  function addName({ start, end }: CstNode): void {
    // The sigil tells what a name is even in a placeholder that is still being typed.
    const kind = SIGILS[source[start - 1]!];
    const last = tokens.at(-1);
    if (kind && last?.end === start && --last.end === last.start) tokens.pop();
    tokens.push(kind ? { kind, start: start - 1, end } : { kind: 'option', start, end });
  }

  function walk(node: CstNode, parent?: CstKind): void {
    const { kind, start, end, children } = node;
    if (kind === 'identifier') addName(node);
    else if (kind === 'catchall' || (kind === 'literal' && parent === 'variant'))
      tokens.push({ kind: 'key', start, end });
    else if (kind === 'keyword' || kind === 'variable' || kind === 'literal')
      tokens.push({ kind, start, end });
    else if (kind !== 'punctuation') for (const child of children) walk(child, kind);
    // In text that the parser skipped, only MF2's own symbols count as punctuation.
    else if (parent !== 'junk' || !/[^{}=:#/@]/.test(source.slice(start, end)))
      tokens.push({ kind, start, end });
  }

  withinLimit(() => walk(parseCst(source).tree));
  return tokens;
}
