import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { readPlainJson } from './fast-parse.js';
import { readJson } from './parse.js';

const texts = fc.string({ unit: fc.constantFrom(...'a"\\\n\0é😀\u2028/'), maxLength: 4 });
const { group } = fc.letrec((tie) => ({
  group: fc.dictionary(texts, fc.oneof({ maxDepth: 3 }, texts, tie('group')), { maxKeys: 3 }),
}));
const files = fc
  .tuple(group, fc.constantFrom(0, 2, '\t'))
  .map(([value, indent]) => JSON.stringify(value, null, indent));

function expectSame(text, fast) {
  const report = vi.fn();
  expect(fast).toEqual(readJson(text, report));
  expect(report).not.toHaveBeenCalled();
}

test('it gives the tree of the full reader for objects and strings', () => {
  fc.assert(fc.property(files, (text) => expectSame(text, readPlainJson(text))));
});

test('it gives that tree or nothing for a damaged file', () => {
  const damage = fc.constantFrom('', ...'"\\,:{}\n\t1/');
  fc.assert(
    fc.property(files, fc.nat(), fc.nat(1), damage, (whole, place, length, piece) => {
      const at = place % whole.length;
      const text = whole.slice(0, at) + piece + whole.slice(at + length);
      const fast = readPlainJson(text);
      if (fast) expectSame(text, fast);
    }),
    { numRuns: 1000 },
  );
});
