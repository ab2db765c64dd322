// The content of a source or a target, in any of the ways that XLIFF 1.2 and 2.0 can write it.
import type { Piece, Token } from '../message/pieces.js';
import { append } from '../message/table.js';
import { readToken } from '../po/text.js';
import { unescape } from '../units/unit-id.js';
import { textOf, type XmlElement } from './xml.js';

const KINDS: Record<string, Token['kind'] | undefined> = {
  __proto__: null!,
  ph: 'value',
  x: 'value',
  it: 'standalone',
  g: 'open',
  pc: 'open',
  bpt: 'open',
  bx: 'open',
  sc: 'open',
  ept: 'close',
  ex: 'close',
  ec: 'close',
};

/** The names of a unit's tokens by their ids. A tool may renumber them, and name them only once. */
export type NamesById = Map<string, string>;

function tokenOf(element: XmlElement, kind: Token['kind'], names: NamesById): Token {
  const {
    id,
    rid,
    startRef,
    copyOf,
    equiv,
    disp,
    dispStart,
    'equiv-text': text,
  } = element.attributes;
  const isPair = element.name === 'g' || element.name === 'pc';
  const written = (isPair ? dispStart : textOf(element).trim()) || (text ?? equiv ?? disp);
  const shown = written ? readToken(written) : undefined;
  const reference = (kind === 'close' ? (startRef ?? rid ?? id) : (copyOf ?? id)) ?? '';
  const name = shown?.name ?? names.get(reference) ?? unescape(reference.replace(/\.\d+$/, ''));
  if (!names.has(rid ?? reference)) names.set(rid ?? reference, name);
  return { kind: kind === 'value' ? (shown?.kind ?? kind) : kind, name };
}

export function readInline(parent: XmlElement, names: NamesById, pieces: Piece[] = []): Piece[] {
  for (const node of parent.children) {
    if (typeof node === 'string') {
      append(pieces, node);
      continue;
    }
    const { name } = node;
    const kind = KINDS[name];
    if (kind) {
      const token = tokenOf(node, kind, names);
      pieces.push(token);
      if (name !== 'g' && name !== 'pc') continue;
      readInline(node, names, pieces).push({ kind: 'close', name: token.name });
    } else if (name === 'cp') {
      const code = parseInt(node.attributes.hex ?? '', 16);
      append(pieces, code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd');
    } else if (!/deleted/.test(node.attributes.mtype ?? '')) {
      // Annotations only wrap text. Trados keeps deleted text in one, when it tracks changes.
      readInline(node, names, pieces);
    }
  }
  return pieces;
}
