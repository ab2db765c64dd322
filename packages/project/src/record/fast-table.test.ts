import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTableReader } from './fast-table.js';
import { readTable } from './read-table.js';

/** Each `%` gets a text. Some have what looks like a text inside a literal, and some are not valid. */
const FRAMES = [
  '%{$a}%',
  '%{#b}%{/b}{$n :number}',
  '{|%|}%',
  '{|}%{|}%',
  '{$a :f x=|}%{|}a',
  '%{{%}}%',
  '{{%{$a}%}}',
  '.local $a = {|{{%}}|} {{%}}',
  '.input {$n :number} .match $n one {{%}} * {{%{$n}%}}',
  '.input {$n :string}\n.match $n |%| {{%}} |{{| {{%}} *{{%}}',
  '.input {$n :string} .match $n a {{%}}%{{%}} * {{}}',
  '.input {$n :number} .match $n one {{%}}',
];
const TEXTS = [
  '',
  '',
  'a',
  'a',
  'b c',
  ' ',
  '\u00a0',
  '\u200e',
  '.',
  '|',
  '*',
  '{',
  '}',
  '\\{',
  '\0',
];

const message = fc
  .tuple(
    fc.constantFrom(...FRAMES),
    fc.infiniteStream(fc.array(fc.constantFrom(...TEXTS), { maxLength: 2 })),
  )
  .map(([frame, texts]) => frame.replaceAll('%', () => texts.next().value.join('')));

function outcome(read, source) {
  try {
    const { selectors, rows, declared, shape } = read(source);
    return [{ selectors, rows, declared }, shape];
  } catch (error) {
    return [error.message];
  }
}

test('the fast path gives what the plain path does', () => {
  const read = createTableReader();
  const seen = new Map();
  let shared = 0;
  for (const source of fc.sample(message, 5000)) {
    const [[fast, shape], [plain]] = [outcome(read, source), outcome(readTable, source)];
    if (!isDeepStrictEqual(fast, plain)) expect(fast, source).toStrictEqual(plain);
    if (!seen.has(shape)) seen.set(shape, source);
    else if (shape && seen.get(shape) !== source) shared++;
  }
  expect(shared).toBeGreaterThan(500);
});
