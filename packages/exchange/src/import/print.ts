import { stringifyMessage } from '@mf2kit/parser';
import { layoutMessage, type LocatedMessage } from '@mf2kit/project/internal';
import { isPlainText } from '../message/read.js';
import type { Table } from '../message/table.js';
import { toMessage } from '../message/to-message.js';

const hasDeclarations = (text: string): boolean => /^\s*\./.test(text);

/** @param models What it replaces, and its source. It takes the layout of the first that has one. */
export function printTable(table: Table, models: (LocatedMessage | undefined)[]): string {
  const [only, ...rest] = table.rows[0]!.sentence;
  if (table.selectors.length + rest.length === 0 && typeof only === 'string' && isPlainText(only))
    return only;
  const message = toMessage(table);
  const text = stringifyMessage(message);
  const model =
    hasDeclarations(text) && models.find((each) => each && hasDeclarations(each.entry.source));
  if (!model) return text;
  const {
    file: { format },
    entry: { source },
  } = model;
  if (!source.trim().includes('\n'))
    return JSON.stringify(message).includes('\\n') ? text : text.replaceAll('\n', ' ');
  // Only in these formats does `mf2 fmt` do more than put each part on a line.
  const isAligned =
    (format === 'yaml' || format === 'mf2') && layoutMessage(source, format) === source;
  return isAligned ? layoutMessage(text, format) : text;
}
