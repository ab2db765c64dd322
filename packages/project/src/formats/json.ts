import { readPlainJson } from './json/fast-parse.js';
import { appendMembers, replaceStrings } from './json/fast-edit.js';
import { readJson } from './json/parse.js';
import { lineBreakOf, unicodeEscape } from './text.js';
import { bracketedText, editBracketed, rootText, type BracketManner } from './tree/bracketed.js';
import { isWrapped, treeFormat } from './tree/format.js';
import type { Syntax } from './tree/syntax.js';
import type { CatalogFile, Format } from './types.js';

function mannerOf({ text, model, entries }: CatalogFile): BracketManner {
  const hasMessages = entries.length > 0;
  const sample = (!hasMessages && model?.text) || text;
  const isOneLine = /^\s*\{[ \t]*"/.test(sample) && (hasMessages || !!model);
  const colon = /^\s*\{\s*"(?:[^"\\]|\\.)*"( ?: ?)/.exec(sample)?.[1] ?? ': ';
  return {
    lineBreak: lineBreakOf(sample),
    indent: isOneLine ? undefined : (/^([ \t]*)"/m.exec(sample)?.[1] ?? '  '),
    colon,
    space: colon === ':' ? '' : ' ',
    trivia: /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y,
    restOfLine: /(?:[ \t]+|\/\/.*|\/\*(?:(?!\*\/).)*\*\/)*/y,
    quote: escapesUnicode(sample) ? asciiString : JSON.stringify,
  };
}

export const jsonSyntax: Syntax = {
  parse: (text, { report }) => readPlainJson(text) ?? readJson(text, report),
  writer(file) {
    const { text } = file;
    const manner = mannerOf(file);
    return {
      replace: ({ node: { start, end }, depth }, value) => [
        { start, end, text: bracketedText(value, manner, manner.indent?.repeat(depth)) },
      ],
      key: manner.quote,
      rewrite: (change) => editBracketed(text, change, manner),
      fill(root, value) {
        const written = rootText(value, manner);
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
  editQuickly(file, changes) {
    const manner = mannerOf(file);
    return replaceStrings(changes, manner) ?? appendMembers(file, changes, manner);
  },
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

const asciiString = (text: string): string =>
  JSON.stringify(text).replace(/[^\0-\x7f]/g, unicodeEscape);
