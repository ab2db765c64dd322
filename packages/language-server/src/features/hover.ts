import { hoverAt } from '@mf2kit/check/editor';
import type { Hover, Position } from 'vscode-languageserver';
import type { Snapshot } from '../open-file.js';
import { inFile, messageAt, toRange } from '../positions.js';

const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>&|~$!#]/g, '\\$&');

/** A fence longer than any in the text, so that a translation stays text. */
function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}

export function hover(snapshot: Snapshot, position: Position): Hover | null {
  const at = messageAt(snapshot, position);
  const found = at && hoverAt(at.entry.source, at.offset, snapshot.optionsFor(at.entry));
  if (!found) return null;
  const { summary, example } = found;
  const values = Object.entries(example?.values ?? {}).map(
    ([name, value]) => `$${name} = ${JSON.stringify(value)}`,
  );
  const paragraphs = [
    summary && escapeMarkdown(summary),
    example && fenced(example.text),
    values.length > 0 && escapeMarkdown(`with ${values.join(', ')}`),
  ];
  return {
    range: toRange(snapshot, inFile(snapshot, at.entry, found)),
    contents: { kind: 'markdown', value: paragraphs.filter(Boolean).join('\n\n') },
  };
}
