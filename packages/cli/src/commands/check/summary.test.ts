import { expect, test } from 'vitest';
import { summaryOf } from './summary.js';

test('a long table is set in columns that fit the terminal, and keeps every locale', () => {
  const coverage = Array.from({ length: 25 }, (_, at) => ({
    locale: `x${at}`,
    translated: at,
    total: 30,
  }));
  const [, ...lines] = summaryOf({ diagnostics: [], coverage }, 100).trimEnd().split('\n');
  expect(lines).toHaveLength(9);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(100);
  expect(new Set(lines.join(' ').match(/x\d+/g)).size).toBe(25);
});
