// XLIFF 1.2 and 2.0, with nothing but their core: platforms drop extensions.
import type { Writer } from '../format.js';
import { showToken, type Piece, type Token } from '../message/pieces.js';
import { unitWriter } from '../units/messages.js';
import { toNameToken } from '../units/unit-id.js';
import type { Unit } from '../units/unit.js';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

// Few texts need an escape, and testing for one is quicker than replacing nothing.
const escape = (text: string): string =>
  /[&<>\r]/.test(text) ? text.replace(/[&<>\r]/g, (found) => ENTITIES[found]!) : text;

const attribute = (text: string): string =>
  /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (found) => ENTITIES[found]!) : text;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** Each token of a text needs an id of its own, so the second {name} is `name.2`. */
function printPieces(pieces: Piece[], printToken: (token: Token, id: string) => string): string {
  if (pieces.length === 1 && typeof pieces[0] === 'string') return escape(pieces[0]);
  const counts = new Map<string, number>();
  const open: string[] = [];
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') text += escape(piece);
    else if (piece.kind === 'close') text += printToken(piece, open.pop()!);
    else {
      const count = (counts.get(piece.name) ?? 0) + 1;
      counts.set(piece.name, count);
      const id = toNameToken(piece.name) + (count > 1 ? `.${count}` : '');
      if (piece.kind === 'open') open.push(id);
      text += printToken(piece, id);
    }
  }
  return text;
}

/** The token is written inside the element, so that it survives tools that keep only the text. */
function token12(token: Token, id: string): string {
  const element = token.kind === 'open' ? 'bpt' : token.kind === 'close' ? 'ept' : 'ph';
  return `<${element} id="${id}">${escape(showToken(token))}</${element}>`;
}

function unit12({ id, source, target, needsWork, notes, stamp }: Unit): string {
  const approval = target && !needsWork ? ' approved="yes"' : '';
  const state = needsWork ? 'needs-adaptation' : 'translated';
  return (
    `      <trans-unit id="${toNameToken(id)}" resname="${attribute(id)}"${approval} xml:space="preserve">\n` +
    `        <source>${printPieces(source, token12)}</source>\n` +
    (target ? `        <target state="${state}">${printPieces(target, token12)}</target>\n` : '') +
    `        <note from="developer">${escape([...notes, stamp].join('\n'))}</note>\n` +
    '      </trans-unit>\n'
  );
}

export const xliff12Writer: Writer = unitWriter({
  extension: 'xlf',
  head: (sourceLocale, locale) =>
    `${DECLARATION}<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">\n` +
    `  <file original="messages" datatype="plaintext" source-language="${sourceLocale}" target-language="${locale}">\n` +
    '    <body>\n',
  unit: unit12,
  foot: '    </body>\n  </file>\n</xliff>\n',
});

function token20(token: Token, id: string): string {
  if (token.kind === 'close') return '</pc>';
  const shown = attribute(showToken(token));
  if (token.kind !== 'open') return `<ph id="${id}" equiv="${shown}" disp="${shown}"/>`;
  return `<pc id="${id}" dispStart="${shown}" dispEnd="${attribute(showToken({ ...token, kind: 'close' }))}">`;
}

function unit20({ id, source, target, needsWork, notes, stamp }: Unit): string {
  const state = target ? ` state="${needsWork ? 'initial' : 'translated'}"` : '';
  const name = toNameToken(id);
  return (
    `    <unit id="${name}"${name === id ? '' : ` name="${attribute(id)}"`} xml:space="preserve">\n` +
    `      <notes><note>${escape([...notes, stamp].join('\n'))}</note></notes>\n` +
    `      <segment${state}>\n` +
    `        <source>${printPieces(source, token20)}</source>\n` +
    (target ? `        <target>${printPieces(target, token20)}</target>\n` : '') +
    '      </segment>\n' +
    '    </unit>\n'
  );
}

export const xliff20Writer: Writer = unitWriter({
  extension: 'xlf',
  head: (sourceLocale, locale) =>
    `${DECLARATION}<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="${sourceLocale}" trgLang="${locale}">\n` +
    '  <file id="messages">\n',
  unit: unit20,
  none: '    <group id="none"/>\n',
  foot: '  </file>\n</xliff>\n',
});
