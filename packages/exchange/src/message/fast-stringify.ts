// A fast path of `stringifyMessage(toMessage(table))`. Tables that differ only in their text share
// all that stands between the texts.
import { stringifyMessage } from '@mf2kit/parser';
import { Memo } from '../memo.js';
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

export function createStringifier(): (table: Table) => string {
  const known = new Memo<string[]>();
  return (table) => {
    const texts: string[] = [];
    let memo = known.at(table.selectors.length);
    for (const value of table.selectors) memo = memo.at(value);
    for (const { keys, sentence } of table.rows) {
      for (const key of keys) memo = memo.at(key);
      memo = memo.at(sentence.length);
      for (const part of sentence) {
        const isText = typeof part === 'string';
        memo = memo.at(isText ? TEXT : part);
        if (!isText) continue;
        // A dot needs quoting only at the start of a message, and the rest needs an escape anywhere.
        if (texts.length === 0 && part === sentence[0] ? !isPlainText(part) : /[{}\\\0]/.test(part))
          return stringifyPlainly(table);
        texts.push(part);
      }
    }
    const syntax = (memo.value ??= syntaxOf(table));
    if (syntax.length !== texts.length + 1) return stringifyPlainly(table);
    const parts = [syntax[0]!];
    texts.forEach((text, at) => parts.push(text, syntax[at + 1]!));
    return parts.join('');
  };
}
