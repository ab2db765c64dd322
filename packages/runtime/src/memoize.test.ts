import { expect, test, vi } from 'vitest';
import { memoize } from './memoize.js';

test('equal arguments give the same result', () => {
  const create = memoize((options) => ({ ...options }));
  expect(create({ a: 1 })).toBe(create({ a: 1 }));
  expect(create({ a: 1 })).not.toBe(create({ a: '1' }));
});

test('the cache is bounded: an old entry is made again', () => {
  const create = vi.fn((key) => [key]);
  const cached = memoize(create);
  for (let key = 0; key < 5000; key++) cached(key);
  cached(0);
  expect(create).toHaveBeenCalledTimes(5001);
});

test('the cache is bounded by the length of its keys too', () => {
  const create = vi.fn((key) => [key]);
  const cached = memoize(create);
  for (const letter of 'abcdea') cached(letter.repeat(100_000));
  expect(create).toHaveBeenCalledTimes(6);
});

test('a result such as 0 or undefined is kept', () => {
  const create = vi.fn(() => undefined);
  const cached = memoize(create);
  expect([cached(), cached()]).toEqual([undefined, undefined]);
  expect(create).toHaveBeenCalledOnce();
});
