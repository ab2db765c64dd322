// A .mf2 file is one message.
import { lineBreakOf } from './text.js';
import type { CatalogEntry, Format } from './types.js';

/** A W3C message resource: properties and comments, a line of ---, and later a line with `id =`. */
const RESOURCE_HEAD = /^\ufeff?(?:(?:[@#].*|[ \t]*)\r?\n){0,200}---[ \t]*\r?\n/;
const RESOURCE_ENTRY = /^[\p{L}\p{N}_.-]+[ \t]*=/mu;

export const mf2: Format = {
  extension: /\.mf2$/i,
  showsLines: true,
  read(text, { file, prefix, report, warn }) {
    if (!text) {
      const suggestion = 'restore its message, or write {{}} for an empty one';
      warn({ start: 0, end: 0 }, { rule: 'empty-file', reason: 'The file is empty', suggestion });
    }
    const head = RESOURCE_HEAD.exec(text)?.[0];
    if (!head || !(/^\ufeff?@locale\s/m.test(head) || RESOURCE_ENTRY.test(text))) {
      return { entries: [wholeFile(text, prefix || file.replace(/^.*[/\\]|\.[^./\\]*$/g, ''))] };
    }
    const start = head.lastIndexOf('---');
    report(
      { start, end: start + 3 },
      'The file is a W3C message resource, a format that is not read',
      {
        suggestion:
          'a .mf2 file is one message: move these to JSON or YAML, or put the whole text in {{ }}',
      },
    );
    return {};
  },
  edit({ text, model }, changes) {
    const { old, source } = changes.find((change) => change.old) ?? changes[0]!;
    if (!old) return [];
    if (source === null) return [{ start: 0, end: text.length, text: '' }];
    // The last line break is no part of the message, so one that ends in a line break needs two.
    const needsBreak = source.endsWith('\n') && old.value.end === text.length;
    const written = needsBreak ? `${source}\n` : source;
    return [{ ...old.value, text: written.replaceAll('\n', lineBreakOf(model?.text ?? text)) }];
  },
  emptyText: ({ text }) => (/[\r\n]$/.test(text) ? lineBreakOf(text) : ''),
};

/** Editors end a file with a line break, and Windows writes each as two characters. */
function wholeFile(text: string, id: string): CatalogEntry {
  const start = text.startsWith('\ufeff') ? 1 : 0;
  const end = text.length - (/\r\n$|[\r\n]$/.exec(text.slice(-2))?.[0].length ?? 0);
  return {
    id,
    path: [],
    source: text.slice(start, end).replace(/\r\n?/g, '\n'),
    description: undefined,
    key: { start, end: start },
    value: { start, end },
    style: 'mf2',
    isAlias: false,
  };
}
