// A fast path of `stringifyMessage(toMessage(table))`. Tables that differ only in their text share
// all that stands between the texts.
import { stringifyMessage } from '@mf2kit/parser';
import { isPlainText } from './read.js';
import type { Table } from './table.js';
import { toMessage } from './to-message.js';

/** Stands for a text. It is a noncharacter, and a table that has one anyway takes the plain path. */
const TEXT = '\uffff';

const stringifyPlainly = (table: Table): string => stringifyMessage(toMessage(table));

function syntaxOf({ selectors, rows, declared }: Table): string[] {
  const blanked = rows.map(({ keys, sentence }) => ({
    keys,
    sentence: sentence.map((part) => (typeof part === 'string' ? TEXT : part)),
  }));
  return stringifyPlainly({ selectors, rows: blanked, declared }).split(TEXT);
}

const syntaxByShape = new WeakMap<Table, string[]>();

export function stringifyTable(table: Table): string {
  const { shape, rows } = table;
  if (!shape) return stringifyPlainly(table);
  const texts: string[] = [];
  for (const { sentence } of rows) {
    for (const part of sentence) {
      if (typeof part !== 'string') continue;
      // A dot needs quoting only at the start of a message, and the rest needs an escape anywhere.
      const isFirst = texts.length === 0 && part === sentence[0];
      if (isFirst ? !isPlainText(part) : /[{}\\\0]/.test(part)) return stringifyPlainly(table);
      texts.push(part);
    }
  }
  let syntax = syntaxByShape.get(shape);
  if (!syntax) syntaxByShape.set(shape, (syntax = syntaxOf(table)));
  if (syntax.length !== texts.length + 1) return stringifyPlainly(table);
  const parts = [syntax[0]!];
  texts.forEach((text, at) => parts.push(text, syntax[at + 1]!));
  return parts.join('');
}
