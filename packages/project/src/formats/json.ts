import { readPlainJson } from './json/fast-parse.js';
import { replaceStrings } from './json/fast-replace.js';
import { readJson } from './json/parse.js';
import { lineBreakOf, unicodeEscape } from './text.js';
import { bracketedText, editBracketed } from './tree/bracketed.js';
import { isWrapped, treeFormat } from './tree/format.js';
import type { Syntax } from './tree/syntax.js';
import type { CatalogFile, Format } from './types.js';

export const jsonSyntax: Syntax = {
  parse: (text, { report }) => readPlainJson(text) ?? readJson(text, report),
  writer({ text, model }, hasMessages) {
    const sample = (!hasMessages && model?.text) || text;
    const isOneLine = /^\s*\{[ \t]*"/.test(sample) && (hasMessages || !!model);
    const colon = /^\s*\{\s*"(?:[^"\\]|\\.)*"( ?: ?)/.exec(sample)?.[1] ?? ': ';
    const manner = {
      lineBreak: lineBreakOf(sample),
      indent: isOneLine ? undefined : (/^([ \t]*)"/m.exec(sample)?.[1] ?? '  '),
      colon,
      space: colon === ':' ? '' : ' ',
      trivia: /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y,
      restOfLine: /(?:[ \t]+|\/\/.*|\/\*(?:(?!\*\/).)*\*\/)*/y,
      quote: quoteLike(sample),
    };
    return {
      replace: ({ node: { start, end }, depth }, value) => [
        { start, end, text: bracketedText(value, manner, manner.indent?.repeat(depth)) },
      ],
      key: manner.quote,
      rewrite: (change) => editBracketed(text, change, manner),
      fill(root, value) {
        const written = bracketedText(value, manner, isOneLine ? undefined : '');
        if (root) return [{ start: root.start, end: root.end, text: written }];
        const before = /[^\r\n\ufeff]$/.test(text) ? manner.lineBreak : '';
        const start = text.length;
        return [{ start, end: start, text: before + written + manner.lineBreak }];
      },
    };
  },
};

export const json: Format = {
  extension: /\.jsonc?$/i,
  ...treeFormat(jsonSyntax),
  replace: ({ text }, changes) => replaceStrings(changes, quoteLike(text)),
  emptyText(sibling, locale) {
    const { text } = sibling;
    const end = /[\r\n]$/.test(text) ? lineBreakOf(text) : '';
    return (isWrapped(sibling) ? objectWith(sibling, locale, '{}') : '{}') + end;
  },
};

/** An object with one member, laid out as the first member of another file is. */
export function objectWith({ text }: CatalogFile, key: string, value: string): string {
  const before = /^\s*\{(\s*)"/.exec(text)?.[1] ?? `${lineBreakOf(text)}  `;
  const after = /\r?\n/.exec(before)?.[0] ?? before;
  return `{${before}${JSON.stringify(key)}: ${value}${after}}`;
}

/** Python and Java tools write all but ASCII as escapes. */
const escapesUnicode = (text: string): boolean =>
  /\\u(?!00[0-7])[\da-f]{4}/i.test(text) && !/[^\0-\x7f\ufeff]/.test(text);

const quoteLike = (sample: string): ((text: string) => string) =>
  escapesUnicode(sample) ? asciiString : JSON.stringify;

const asciiString = (text: string): string =>
  JSON.stringify(text).replace(/[^\0-\x7f]/g, unicodeEscape);
