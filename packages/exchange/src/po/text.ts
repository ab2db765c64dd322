// Pieces as the text of a PO entry: {name}, <b>…</b> and <br/>, with {{ and }} for braces.
import { characterToken, showToken, type Piece, type Token } from '../message/pieces.js';
import { append, compact } from '../message/table.js';

const NAME = String.raw`[\p{L}\p{N}\p{M}_]+`;
const TOKEN = new RegExp(String.raw`\{ *(${NAME}) *\}|<(/?)([a-zA-Z](?:${NAME})?) ?(/?)>`, 'u');
const SYNTAX = new RegExp(String.raw`\{\{|\}\}|${TOKEN.source}`, 'gu');
const WHOLE_TOKEN = new RegExp(`^(?:${TOKEN.source})$`, 'u');
const TAG_START = new RegExp(String.raw`<(?=/?[a-zA-Z](?:${NAME})? ?/?>)`, 'gu');

const toToken = ({ 1: value, 2: closes, 3: name, 4: standsAlone }: RegExpExecArray): Token =>
  value
    ? { kind: 'value', name: value }
    : { kind: closes ? 'close' : standsAlone ? 'standalone' : 'open', name: name! };

/** Reads what `showToken` wrote. */
export function readToken(text: string): Token | undefined {
  const found = WHOLE_TOKEN.exec(text);
  return found ? toToken(found) : undefined;
}

const escape = (text: string): string =>
  /[{}<]/.test(text)
    ? text.replace(/[{}]/g, '$&$&').replace(TAG_START, showToken(characterToken('<')))
    : text;

export const printPoText = (pieces: Piece[]): string =>
  pieces.map((piece) => (typeof piece === 'string' ? escape(piece) : showToken(piece))).join('');

export function readPoText(text: string): Piece[] {
  if (!/[{}<]/.test(text)) return text ? [text] : [];
  const pieces: Piece[] = [];
  let end = 0;
  SYNTAX.lastIndex = 0;
  for (let found; (found = SYNTAX.exec(text));) {
    const written = found[0];
    append(pieces, text.slice(end, found.index));
    append(pieces, written === '{{' || written === '}}' ? written[0]! : toToken(found));
    end = found.index + written.length;
  }
  append(pieces, text.slice(end));
  return compact(pieces);
}

/** A brace that is neither doubled nor around a name is most likely a damaged placeholder. */
export const problemOfPoText = (text: string): string | undefined =>
  /[{}]/.test(text) && /[{}]/.test(text.replace(SYNTAX, ''))
    ? 'It has a brace that is no part of a placeholder; write {{ or }} to show one'
    : undefined;
