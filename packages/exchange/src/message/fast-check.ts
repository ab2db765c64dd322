// A fast path of the checker. It says the same of all messages of one shape, so one of them is checked.
import type { MessageChecker } from '@mf2kit/check/internal';
import { Memo } from '../memo.js';
import type { Table } from './table.js';

export type Checked = ReturnType<MessageChecker['check']>;

/** A longer message is checked by itself, since it may be past a limit. */
const MAX_LENGTH = 10_000;

/** The one thing that a rule asks of text: "{$n} files" needs plural forms, and "Files: {$n}" does not. */
const STARTS_WITH_WORD = /^\s+\p{L}{3}/u;

/**
 * The spans of its diagnostics may be those of another message.
 * @param table What `text` was read as or printed from, if it is valid.
 * @param original What was found for its source message. Without it, the result has an outline.
 */
export type CheckTable = (
  text: string,
  table: Table | undefined,
  locale: string,
  original?: Checked,
) => Checked;

export function checkingByShape(checker: MessageChecker): CheckTable {
  const results = new Memo<Checked>();
  return (text, table, locale, original) => {
    if (!table?.shape || text.length > MAX_LENGTH)
      return checker.check(text, locale, original?.outline, !original);
    let memo = results.at(locale).at(table.shape).at(original);
    for (const { sentence } of table.rows) {
      for (let at = 1; at < sentence.length; at++) {
        const part = sentence[at];
        if (typeof part === 'string') memo = memo.at(STARTS_WITH_WORD.test(part));
      }
    }
    return (memo.value ??= checker.check(text, locale, original?.outline, !original));
  };
}
