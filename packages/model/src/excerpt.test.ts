import { expect, test } from 'vitest';
import { excerpt, lineIndex, printable } from './internal.js';

const under = (text, fault, note) =>
  excerpt(text, lineIndex(text)(text.indexOf(fault), text.indexOf(fault) + fault.length), note);

test('the carets stand under the fault, on its own line', () => {
  expect(under('one\r\ntwo fwe three\r\nfour', 'fwe', 'few?')).toBe(
    '  2 | two fwe three\n    |     ^^^ few?',
  );
});

test('wide characters take two columns, and combining ones none', () => {
  expect(under('日本e\u0301 x', 'x').split('\n')[1]).toBe(`    | ${' '.repeat(6)}^`);
});

test('a long line is cut around the fault', () => {
  const [line, carets] = under(`${'a'.repeat(500)}X${'b'.repeat(500)}`, 'X').split('\n');
  expect(line.length).toBeLessThan(160);
  expect(line.indexOf('X')).toBe(carets.indexOf('^'));
});

test('what a terminal would obey is written out', () => {
  expect(printable('\x1b[2J\u202ea\x9b')).toBe('\\u001b[2J\\u202ea\\u009b');
});
