import fc from 'fast-check';
import { expect, test } from 'vitest';
import { locales, messages, settings, values } from './arbitraries.js';
import { bothWays, reasonOf } from './compare.js';

test('a packed message gives the text, parts and errors of MessageFormat', () => {
  let packedCount = 0;
  const numRuns = Number(process.env.FC_RUNS ?? 700);
  fc.assert(
    fc.property(
      messages,
      locales,
      fc.array(fc.tuple(values, settings), { minLength: 1, maxLength: 8, size: 'max' }),
      (source, locale, calls) => {
        if (!reasonOf(source)) packedCount++;
        const compare = bothWays(locale, source);
        for (const [given, options] of calls) {
          const [actual, expected] = compare(given, options);
          expect(actual).toEqual(expected);
        }
      },
    ),
    { numRuns },
  );
  // The rest go through the full runtime, which would make the test an empty one.
  expect(packedCount / numRuns).toBeGreaterThan(0.6);
});
