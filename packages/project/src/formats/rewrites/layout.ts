// The one layout of `mf2 fmt`. It changes only white space that is no part of a message's text.
import { isMessageError } from '@mf2kit/model';
import type { CstNode } from '@mf2kit/parser/cst';
import { FORMATS } from '../list.js';
import type { CatalogFile, FileFormat } from '../types.js';
import { parseValid, rewriteMessages, type MessageRewrites } from './rewrite.js';

/** A key that is wider than this does not push the other variants to the right. */
const MAX_COLUMN = 24;

/** The edits that lay out a file's messages. */
export function layoutEdits(file: CatalogFile): MessageRewrites {
  const isAligned = !!FORMATS[file.format].showsLines;
  return rewriteMessages(file.entries, ({ source, style, key, value }, tree) => {
    // A msgid that stands in for its msgstr is a key, which the app's code has too.
    if (!source.includes('{') || (style === 'po' && value.start === key.start)) return undefined;
    const laidOut = layOut(source, tree(), isAligned);
    return laidOut === source ? undefined : laidOut;
  });
}

/** One message as `mf2 fmt` would have it in a file of this format. One that is not valid stays. */
export function layoutMessage(source: string, format: FileFormat): string {
  const parsed = parseValid(source);
  return isMessageError(parsed)
    ? source
    : layOut(source, parsed.tree, !!FORMATS[format].showsLines);
}

const SPACED = new Set(['declaration', 'expression', 'markup', 'function']);

const hasBidiMark = (text: string): boolean => /\p{Bidi_C}/u.test(text);

/** Names, literals and escapes stay as they were written: `{|name|}` says more than `{name}`. */
function layOut(source: string, tree: CstNode, isAligned: boolean): string {
  const textOf = ({ start, end }: CstNode) => source.slice(start, end);
  const isToken = ({ kind }: CstNode) => kind !== 'space';

  /** Bidi marks keep right-to-left syntax readable, so what has them between its tokens stays. */
  const isMarked = ({ children }: CstNode) =>
    children.some((child) => !isToken(child) && hasBidiMark(textOf(child)));

  function print(node: CstNode): string {
    const { kind, children } = node;
    if (!children.length || isMarked(node)) return textOf(node);
    const tokens = children.filter(isToken).map(print);
    return SPACED.has(kind) ? joinTokens(tokens) : tokens.join('');
  }

  /** A space stands between tokens, but not inside the braces or after a sigil. */
  const joinTokens = (tokens: string[]): string =>
    tokens
      .map((token, at) =>
        !at || token === '}' || /^(\{[#/]?|[#/:$])$/.test(tokens[at - 1]!) ? token : ` ${token}`,
      )
      .join('');

  const variants = tree.children.filter(({ kind }) => kind === 'variant');
  if (isMarked(tree) || variants.some(isMarked)) return source;
  const lines: string[] = [];
  for (const node of tree.children.filter(isToken)) {
    if (node.kind === 'declaration' || node.kind === 'keyword') lines.push(print(node));
    else if (node.kind === 'variable') lines.push(`${lines.pop()} ${print(node)}`);
  }
  const bodyOf = ({ children }: CstNode) => print(children.find(({ kind }) => kind === 'pattern')!);
  if (!variants.length) {
    const isQuoted = tree.children.some(({ kind }) => kind === 'punctuation');
    return isQuoted ? [...lines, `{{${bodyOf(tree)}}}`].join('\n') : bodyOf(tree);
  }
  const rows = variants.map(({ children }) =>
    children.filter(({ kind }) => kind === 'literal' || kind === 'catchall').map(textOf),
  );
  const keys = isAligned ? inColumns(rows) : rows;
  return [
    ...lines,
    ...variants.map((variant, at) => `${keys[at]!.join(' ')} {{${bodyOf(variant)}}}`),
  ].join('\n');
}

/** Combining marks take no column, and East Asian letters take two. */
const widthOf = (text: string): number =>
  Array.from(
    text.replace(/\p{M}/gu, '').replace(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}]/gu, '  '),
  ).length;

function inColumns(rows: string[][]): string[][] {
  const widths = rows[0]!.map((_, column) =>
    rows
      .map((row) => widthOf(row[column]!))
      .reduce((most, width) => (width > most && width <= MAX_COLUMN ? width : most), 0),
  );
  return rows.map((row) =>
    row.map((key, column) => key + ' '.repeat(Math.max(widths[column]! - widthOf(key), 0))),
  );
}
