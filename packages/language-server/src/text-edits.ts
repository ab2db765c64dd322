import type { CatalogEntry } from '@mf2kit/project/internal';
import type { Edit } from '@mf2kit/check/editor';
import type { TextEdit } from 'vscode-languageserver';
import type { Snapshot } from './open-file.js';
import { inFile, toRange } from './positions.js';

/** How text is written inside a value, or `undefined` if the value's style cannot hold it. */
export function escapeFor(
  { file }: Snapshot,
  entry: CatalogEntry,
  text: string,
): string | undefined {
  const { style, value, source } = entry;
  if (style === 'json' || style === 'double') return JSON.stringify(text).slice(1, -1);
  if (/[^\P{Cc}\n\t]/u.test(text)) return undefined;
  if (style === 'mf2' || style === 'literal') {
    if (!text.includes('\n')) return text;
    const written = style === 'mf2' ? file.text : file.text.slice(value.start, value.end);
    const indentOf = (lines: string): number => /\n( *)[^ \r\n]/.exec(lines)?.[1]!.length ?? 0;
    const indent = style === 'mf2' ? 0 : indentOf(written) - indentOf(`\n${source}`);
    return text.replaceAll('\n', (written.includes('\r\n') ? '\r\n' : '\n') + ' '.repeat(indent));
  }
  if (text.includes('\n') || (style === 'plain' && /:\s|\s#/.test(text))) return undefined;
  return style === 'single' ? text.replaceAll("'", "''") : text;
}

/** Edits of a message as edits of its file. A YAML value that cannot hold them gets double quotes. */
export function toTextEdits(
  snapshot: Snapshot,
  entry: CatalogEntry,
  edits: readonly Edit[],
): TextEdit[] {
  const texts = edits.map(({ text }) => escapeFor(snapshot, entry, text));
  if (!texts.includes(undefined)) {
    return edits.map((edit, at) => ({
      range: toRange(snapshot, inFile(snapshot, entry, edit)),
      newText: texts[at]!,
    }));
  }
  const source = edits
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end),
      entry.source,
    );
  return [
    {
      range: toRange(snapshot, entry.value),
      newText: entry.style === 'mf2' ? source : JSON.stringify(source),
    },
  ];
}
