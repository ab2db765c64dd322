import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printJson } from './json.js';

test('it prints JSON of the same value', () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 5 }), (value) => {
      expect(JSON.stringify(JSON.parse(printJson(value)))).toBe(JSON.stringify(value));
    }),
  );
});

test('what is short stays on a line, and what is long does not', () => {
  const long = 'x'.repeat(70);
  expect(printJson({ a: { b: [1, 2] }, long })).toBe(
    `{\n  "a": { "b": [1, 2] },\n  "long": "${long}"\n}`,
  );
});

test('a value nested without end is cut off', () => {
  expect(printJson(JSON.parse('['.repeat(50_000) + ']'.repeat(50_000)))).toContain('"…"');
});
