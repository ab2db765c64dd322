import { expect, test } from 'vitest';
import { fitExcerpts } from './fit.js';

test('a long excerpt is cut, and its note goes on a line of its own', () => {
  const report = [
    '  1 | "a": "{$nmae} 日本語 and more"',
    '    |        ^^^^^ did you mean $name?',
    '',
  ];
  expect(fitExcerpts(report.join('\n'), 26).split('\n')).toEqual([
    '  1 | "a": "{$nmae} 日本…',
    '    |        ^^^^^',
    '    | did you mean $name?',
    '',
  ]);
  expect(fitExcerpts(report.join('\n'), 80)).toBe(report.join('\n'));
});
