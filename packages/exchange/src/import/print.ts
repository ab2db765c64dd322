import { layoutMessage, type LocatedMessage } from '@mf2kit/project/internal';
import { stringifyTable } from '../message/fast-stringify.js';
import { isPlainText } from '../message/read.js';
import type { Table } from '../message/table.js';
import { toMessage } from '../message/to-message.js';

const hasDeclarations = (text: string): boolean => /^\s*\./.test(text);

/** @param models What it replaces, and its source. It takes the layout of the first that has one. */
export function printTable(table: Table, models: (LocatedMessage | undefined)[]): string {
  const { sentence } = table.rows[0]!;
  const only = table.selectors.length === 0 && sentence.length === 1 && sentence[0];
  if (typeof only === 'string' && isPlainText(only)) return only;
  const text = stringifyTable(table);
  const model =
    hasDeclarations(text) && models.find((each) => each && hasDeclarations(each.entry.source));
  if (!model) return text;
  const {
    file: { format },
    entry: { source },
  } = model;
  if (!source.trim().includes('\n'))
    return JSON.stringify(toMessage(table)).includes('\\n') ? text : text.replaceAll('\n', ' ');
  // Only in these formats does `mf2 fmt` do more than put each part on a line.
  const isAligned =
    (format === 'yaml' || format === 'mf2') && layoutMessage(source, format) === source;
  return isAligned ? layoutMessage(text, format) : text;
}
