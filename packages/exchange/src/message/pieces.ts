// A sentence as it travels: text, and tokens that stand for its placeholders by name.
import { MessageError } from '@mf2kit/model';
import { didYouMean } from '@mf2kit/model/internal';
import { endOf, type Names } from './names.js';
import { append, type Placeholder, type Sentence } from './table.js';

export interface Token {
  /** `open` and `close` come in pairs. Markup that has no partner is `standalone`. */
  kind: 'value' | 'standalone' | 'open' | 'close';
  name: string;
}

export type Piece = string | Token;

/** Stands for no text, where a format would take an empty or blank text for no translation. */
export const EMPTY: Token = { kind: 'value', name: '__empty' };

/** Stands for a character that a format cannot hold. */
export const characterToken = (character: string): Token => ({
  kind: 'value',
  name: `__U${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
});

/** The text that `EMPTY` or a character token stands for. */
export function textOfToken({ name }: Token): string | undefined {
  if (!name.startsWith('__')) return undefined;
  if (name === EMPTY.name) return '';
  return /^__U[\dA-F]{4}$/.test(name)
    ? String.fromCharCode(parseInt(name.slice(3), 16))
    : undefined;
}

/** How a token is written in PO, and shown in XLIFF and in reports. */
export function showToken({ kind, name }: Token): string {
  if (kind === 'value') return `{${name}}`;
  return kind === 'close' ? `</${name}>` : kind === 'open' ? `<${name}>` : `<${name}/>`;
}

export const showPlaceholder = (placeholder: Placeholder, names: Names): string =>
  showToken({ kind: placeholder.value ? 'value' : 'open', name: names.nameOf(placeholder) });

/** For each part of a sentence that ends markup, the part that starts it. */
export function pairMarkup(sentence: Sentence): Map<number, number> {
  const starts = new Map<number, number>();
  const open: number[] = [];
  sentence.forEach((part, at) => {
    const markup = typeof part === 'string' ? undefined : part.markup;
    if (markup?.kind === 'open') open.push(at);
    if (markup?.kind !== 'close' || markup.options.length > 0) return;
    const start = sentence[open.at(-1)!] as Placeholder | undefined;
    if (start?.markup!.name === markup.name) starts.set(at, open.pop()!);
  });
  return starts;
}

export function toPieces(sentence: Sentence, master: { names: Names }): Piece[] {
  if (sentence.length === 1 && typeof sentence[0] === 'string') return sentence as Piece[];
  const pieces = sentence.map((part): Piece =>
    typeof part === 'string'
      ? part
      : { kind: part.value ? 'value' : 'standalone', name: master.names.nameOf(part) },
  );
  if (!sentence.some((part) => typeof part !== 'string' && part.markup)) return pieces;
  for (const [end, start] of pairMarkup(sentence)) {
    const { name } = pieces[start] as Token;
    pieces[start] = { kind: 'open', name };
    pieces[end] = { kind: 'close', name };
  }
  return pieces;
}

export function unknownToken(token: Token, names: Names): MessageError {
  const isValue = token.kind === 'value';
  const known = [...names.all].filter(([, { value, markup }]) =>
    isValue ? value : markup && markup.kind !== 'close',
  );
  const show = (name: string): string => showToken({ kind: isValue ? 'value' : 'open', name });
  const meant = didYouMean(
    token.name,
    known.map(([name]) => name),
  )?.replace(/(?<=did you mean ).*(?=\?)/, show);
  const offer =
    known.length > 0 ? `it has ${known.map(([name]) => show(name)).join(', ')}` : undefined;
  return new MessageError('invented-placeholder', `The source has no ${show(token.name)}`, {
    suggestion: meant ?? offer,
  });
}

/** What a token stands for. Throws if that is not known. */
export function resolveToken(token: Token, names: Names): string | Placeholder {
  const found = textOfToken(token) ?? names.placeholderNamed(token.name);
  if (found === undefined) throw unknownToken(token, names);
  if (token.kind !== 'close') return found;
  if (typeof found === 'string' || found.markup?.kind !== 'open') return '';
  return names.counterpart(endOf(found)) ?? endOf(found);
}

export function toSentence(pieces: Piece[], master: { names: Names }): Sentence {
  if (pieces.length === 1 && pieces[0] && typeof pieces[0] === 'string') return pieces as Sentence;
  const sentence: Sentence = [];
  for (const piece of pieces)
    append(sentence, typeof piece === 'string' ? piece : resolveToken(piece, master.names));
  return sentence;
}
