import { hoverAt } from '@mf2kit/check/editor';
import type { Hover, Position } from 'vscode-languageserver';
import type { ClientSupport } from '../client-support.js';
import type { Snapshot } from '../open-file.js';
import { inFile, messageAt, toRange } from '../positions.js';

const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>&|~$!#]/g, '\\$&');

/** Puts text in a code fence that is longer than any inside it, so it cannot become Markdown. */
function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}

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
