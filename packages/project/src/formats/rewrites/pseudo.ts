// Pseudo-translations, which show text that is not translated, is cut off, or assumes left-to-right.
import type { CstNode } from '@mf2kit/parser/cst';
import type { CatalogEntry } from '../types.js';
import { rewriteMessages, type MessageRewrites } from './rewrite.js';

interface Disguise {
  text(text: string): string;
  /** Gets a whole pattern, and how many characters of text it has. */
  pattern(written: string, length: number): string;
}

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçďéƒĝĥíĵķĺɱñóþɋŕšţúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĹṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';

/** Tags, entities and addresses in the text must still work. */
const KEPT = /(<\/?[a-z][^<>]*>|&#?\w+;|\bhttps?:\/\/\S+)/i;

const outsideKept = (text: string, change: (part: string) => string): string =>
  text
    .split(KEPT)
    .map((part, at) => (at % 2 ? part : change(part)))
    .join('');

/** Short texts grow most in translation. The filler comes in words, so that it can wrap. */
function filler(length: number): string {
  const size = Math.max(Math.min(length, 4), Math.ceil(length * 0.4));
  return ' ~~~~~'
    .repeat(Math.ceil(size / 6))
    .slice(0, size)
    .replace(/ $/, '~');
}

/** CLDR reserves the regions XA and XB for pseudo-locales. */
const DISGUISES: Record<string, Disguise> = {
  XA: {
    text: (text) =>
      outsideKept(text, (part) =>
        part.replace(/[a-z]/gi, (letter) => ACCENTED[PLAIN.indexOf(letter)]!),
      ),
    pattern: (written, length) => `[${written}${filler(length)}]`,
  },
  XB: {
    // An override turns each word round. The marks around it make the words run from the right.
    text: (text) =>
      outsideKept(text, (part) =>
        part.replace(/\p{L}[\p{L}\p{M}]*/gu, '\u200f\u202e$&\u202c\u200f'),
      ),
    pattern: (written) => written,
  },
};

const disguiseOf = (locale: string): Disguise | undefined =>
  DISGUISES[new Intl.Locale(locale).region ?? ''];

/** @param locale A well-formed tag. */
export const isPseudoLocale = (locale: string): boolean => !!disguiseOf(locale);

/** The messages of a pseudo-locale, made from those of the source locale. Only their text changes. */
export function pseudoEdits(entries: readonly CatalogEntry[], locale: string): MessageRewrites {
  const disguise = disguiseOf(locale)!;
  return rewriteMessages(entries, ({ source }, tree) => {
    const textOf = ({ start, end }: CstNode) => source.slice(start, end);

    function print(node: CstNode): string {
      const { kind, children } = node;
      if (kind === 'text') return disguise.text(textOf(node));
      if (!children.length) return textOf(node);
      const written = children.map(print).join('');
      if (kind !== 'pattern') return written;
      const texts = children.filter((child) => child.kind === 'text');
      return disguise.pattern(written, texts.map(textOf).join('').length);
    }
    return print(tree());
  });
}
