import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { run } from './test-support/run.js';

const named = (names) =>
  Object.fromEntries(names.map((name) => [name, () => ({ type: 'x', toString: () => name })]));
const functions = named(['number', 'date', 'time', 'datetime', 'temporal:duration']);

test.for([
  [1, 'number'],
  [1n, 'number'],
  [new Date(0), 'datetime'],
  [Temporal.Instant.from('2024-05-01T10:00Z'), 'datetime'],
  [Temporal.PlainDateTime.from('2024-05-01T10:00'), 'datetime'],
  [Temporal.PlainDate.from('2024-05-01'), 'date'],
  [Temporal.PlainYearMonth.from('2024-05'), 'date'],
  [Temporal.PlainTime.from('10:00'), 'time'],
  [Temporal.Duration.from('PT1H'), 'temporal:duration'],
  [true, 'true'],
])('with no function, %s is formatted by %s', ([v, name]) => {
  expect(run('{$v}', { v }, { functions }).text).toBe(name);
});

test('a duration with no function for it is a bad operand', () => {
  expect(run('{$v}', { v: Temporal.Duration.from('PT1H') }).types).toEqual(['bad-operand']);
});
