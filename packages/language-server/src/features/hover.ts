import { hoverAt } from '@mf2kit/check/editor';
import type { Hover, Position } from 'vscode-languageserver';
import type { ClientSupport } from '../client-support.js';
import { escapeMarkdown, fenced } from '../markdown.js';
import type { Snapshot } from '../open-catalog-file.js';
import { inFile, messageAt, toRange } from '../positions.js';

export function hover(
  snapshot: Snapshot,
  position: Position,
  { markdownHover }: ClientSupport,
): Hover | null {
  const at = messageAt(snapshot, position);
  const found = at && hoverAt(at.entry.source, at.offset, snapshot.optionsFor(at.entry));
  if (!found) return null;
  const { summary, example } = found;
  const values = Object.entries(example?.values ?? {}).map(
    ([name, value]) => `$${name} = ${JSON.stringify(value)}`,
  );
  const [prose, code] = markdownHover ? [escapeMarkdown, fenced] : [String, String];
  const paragraphs = [
    summary && prose(summary),
    example && code(example.text),
    values.length > 0 && prose(`with ${values.join(', ')}`),
  ];
  return {
    range: toRange(snapshot, inFile(snapshot, at.entry, found)),
    contents: {
      kind: markdownHover ? 'markdown' : 'plaintext',
      value: paragraphs.filter(Boolean).join('\n\n'),
    },
  };
}
