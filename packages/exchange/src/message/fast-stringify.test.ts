import { stringifyMessage } from '@mf2kit/parser';
import { createTableReader } from '@mf2kit/project/internal';
import { expect, test } from 'vitest';
import { rewordings } from '../test-support/rewordings.js';
import { stringifyTable } from './fast-stringify.js';
import { attempt } from './read.js';
import { createShaper } from './shapes.js';
import { toMessage } from './to-message.js';

const TEXTS = ['a', '.', ' .', '\u200e.', ' ', '{', '\\', '\uffff', '\0'];

test('the fast path gives what the plain path does', () => {
  const [withShape, read] = [createShaper(), createTableReader()];
  const sources = rewordings(300).map(({ source }) => source);
  for (const source of [...sources, 'a{|\uffff|}a', '{$a}a']) {
    const { selectors, rows, declared } = read(source);
    for (const text of TEXTS) {
      const reword = (part) => (typeof part === 'string' ? text : part);
      const reworded = rows.map(({ keys, sentence }) => ({ keys, sentence: sentence.map(reword) }));
      const table = { selectors, rows: reworded, declared };
      const plain = attempt(() => stringifyMessage(toMessage(table)));
      expect(`${attempt(() => stringifyTable(withShape(table)))}`).toBe(`${plain}`);
    }
  }
});
