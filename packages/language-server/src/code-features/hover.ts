import type { ProjectCatalog } from '@mf2kit/project/internal';
import type { Hover, Position } from 'vscode-languageserver';
import type { CodeSnapshot } from '../app-code.js';
import type { ClientSupport } from '../client-support.js';
import { fenced } from '../markdown.js';
import { toRange } from '../positions.js';
import { shorten } from './shorten.js';
import { useAt } from './use-at.js';

const MAX_LISTED_IDS = 20;
const MAX_MESSAGE_LENGTH = 1000;

interface Block {
  text: string;
  language?: 'mf2';
}

/** Shows a message with its translations, or else the messages that a computed id may name. */
export function hoverOnId(
  snapshot: CodeSnapshot,
  position: Position,
  { markdownHover }: ClientSupport,
): Hover | null {
  const use = useAt(snapshot, position);
  if (!use?.ids.length) return null;
  const { catalog } = snapshot;
  const blocks =
    use.ids.length === 1 ? describeOne(catalog, use.ids[0]!) : listMany(catalog, use.ids);
  // Ids and descriptions are users' text too, so all of the hover is in code fences.
  const parts = blocks.map(({ text, language }) => (markdownHover ? fenced(text, language) : text));
  // VS Code leaves no space between two fences.
  const separator = markdownHover ? '\n\n---\n\n' : '\n\n';
  return {
    range: toRange(snapshot, use),
    contents: { kind: markdownHover ? 'markdown' : 'plaintext', value: parts.join(separator) },
  };
}

function describeOne(catalog: ProjectCatalog, id: string): Block[] {
  const { file, entry } = catalog.sourceOf(id)!;
  const description = entry.description
    ? `\n${shorten(entry.description, MAX_MESSAGE_LENGTH)}`
    : '';
  const translations = catalog.locales
    .filter((locale) => !catalog.sourceLocales.includes(locale))
    .map((locale): Row => [locale, translationOf(catalog, locale, id)]);
  return [
    { text: `${id} (${file.locale})${description}` },
    { text: shorten(entry.source, MAX_MESSAGE_LENGTH), language: 'mf2' },
    ...(translations.length ? [{ text: table(translations) }] : []),
  ];
}

function translationOf(catalog: ProjectCatalog, locale: string, id: string): string {
  const own = catalog.messagesOf(locale).get(id);
  if (own) return own.entry.source;
  const fallback = catalog.chainOf(locale).find((each) => catalog.messagesOf(each).has(id));
  return `(falls back to ${fallback ?? catalog.sourceLocale})`;
}

function listMany(catalog: ProjectCatalog, ids: readonly string[]): Block[] {
  const rows = ids
    .slice(0, MAX_LISTED_IDS)
    .map((id): Row => [id, catalog.sourceOf(id)!.entry.source]);
  const rest = ids.length > rows.length ? `\nand ${ids.length - rows.length} more` : '';
  return [{ text: `One of ${ids.length} messages` }, { text: table(rows) + rest }];
}

type Row = [name: string, message: string];

/** Two columns. A message of several lines stays in its column. */
function table(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([name]) => name.length)) + 2;
  const indented = (message: string): string =>
    shorten(message, MAX_MESSAGE_LENGTH).replace(/\r\n?|\n/g, `\n${' '.repeat(width)}`);
  return rows.map(([name, message]) => name.padEnd(width) + indented(message)).join('\n');
}
