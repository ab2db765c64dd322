import { convertMF1 } from '@mf2kit/migrate';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertSimpleMF1 } from './fast-convert.js';

test('gives what the converter gives, or nothing', () => {
  const piece = fc.constantFrom(
    ...`{a} {b_1} {0} { } ' < > \\ . # | @ $ é \u00a0 \u200f \n word`.split(' '),
    ' ',
  );
  let converted = 0;
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
      const text = pieces.join('');
      const fast = convertSimpleMF1(text);
      if (fast === undefined) return;
      converted++;
      expect(fast).toBe(convertMF1(text).text);
    }),
    { numRuns: 2000, seed: Number(process.env.FC_SEED ?? 1) },
  );
  expect(converted).toBeGreaterThan(100);
});
