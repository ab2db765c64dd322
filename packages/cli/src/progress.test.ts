import { expect, onTestFinished, test, vi } from 'vitest';
import { progress } from './progress.js';

test.for([
  [true, 1000, '\r\x1b[KChecking 1,200/3,000…\r\x1b[K'],
  [true, 10, ''],
  [false, 1000, ''],
])('with a terminal: %s, after %i ms', ([isTTY, delay, expected]) => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => vi.useRealTimers());
  let printed = '';
  const stderr = { isTTY, write: (text) => (printed += text) };
  const bar = progress({ env: {}, stderr }, 'Checking');
  vi.advanceTimersByTime(delay);
  bar.update(1200, 3000);
  bar.update(1201, 3000);
  bar.clear();
  expect(printed).toBe(expected);
});
