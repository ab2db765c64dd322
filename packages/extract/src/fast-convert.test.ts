import { convertMF1 } from '@mf2kit/migrate';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FastConverter } from './fast-convert.js';

const piece = fc.constantFrom(
  ...`{a} {b_1} {0} { } ' < > \\ . # | @ $ $& é 1 \u00a0 \u200f \ue000 \n word other`.split(' '),
  '<b>x</b>',
  '{n, number}',
  '{n, number, {x}}',
  '{d, date, short}',
  ' ',
  ' ',
  'word',
);
const words = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
const choiceOf = (inner) =>
  fc
    .tuple(
      fc.constantFrom('n, plural, one', 'n, plural, offset:1 =0', 'g, select, she'),
      words,
      inner,
      words,
      words,
    )
    .map(
      ([head, before, first, other, after]) =>
        `${before}{${head} {${first}} other {${other}}}${after}`,
    );

test.for([
  ['plain texts', words],
  ['choices', choiceOf(words)],
  ['nested choices', choiceOf(choiceOf(fc.constantFrom('a', '# b', '.c')))],
])('gives what the converter gives for %s, or nothing', ([, texts]) => {
  const converter = new FastConverter('en');
  let converted = 0;
  fc.assert(
    fc.property(texts, (text) => {
      const fast = converter.convert(text);
      if (fast === undefined) return;
      converted++;
      expect(convertMF1(text, { locale: 'en' })).toMatchObject({ text: fast, notes: [] });
    }),
    { numRuns: 1000, seed: Number(process.env.FC_SEED ?? 1) },
  );
  expect(converted).toBeGreaterThan(10);
});
