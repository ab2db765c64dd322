import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withSharedResults } from './fast-checker.js';
import { createBareChecker } from './message-checker.js';
import { functions, plural } from './test-support/check.js';

const TEXTS = ['Hi', ' plików', ' ', '.', '|', '\n', '\\{', '\\', '{', '}', '\0', '\u200e'];
const PLACEHOLDERS = '{$n};{$n :number};{$n :date};{$m};{n};{|}|};{#b};{/b};{$n :nope};{}';
const PIECES = TEXTS.concat(PLACEHOLDERS.split(';'));
const KEYS = ['*', 'one *', 'one few many *', '1 *', 'one fwe *'];
const VARIANT_PIECES = [
  '{$n}',
  '{$n}',
  ' plików',
  'Pliki: ',
  ' ',
  '% ',
  '5',
  '{#b}',
  '{n}',
  '{',
  '}',
];
const variant = fc.array(fc.constantFrom(...VARIANT_PIECES), { maxLength: 3 });
const matcher = fc.tuple(fc.constantFrom(...KEYS), variant).map(([keys, pieces]) => {
  const variants = keys.split(' ').map((key) => `${key} {{${pieces.join('')}}}`);
  return `.input {$n :number} .match $n ${variants.join(' ')}`;
});
const message = fc.oneof(
  { weight: 9, arbitrary: matcher },
  {
    weight: 9,
    arbitrary: fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((all) => all.join('')),
  },
  { weight: 1, arbitrary: fc.constant(plural('one *')) },
);

test('gives what the plain checker gives', () => {
  const plain = createBareChecker({ functions });
  const fast = withSharedResults(plain);
  const resultsOf = (checker, source, translation) => {
    const original = checker.check(source, 'en', undefined, true);
    const translated = checker.check(translation, 'pl', original.outline);
    return [original.outline, JSON.stringify([original.diagnostics, translated.diagnostics])];
  };
  fc.assert(
    fc.property(message, message, (source, translation) => {
      expect(resultsOf(fast, source, translation)).toEqual(resultsOf(plain, source, translation));
    }),
    { numRuns: 2000 },
  );
});

test('checks the same placeholders once', () => {
  const plain = createBareChecker({ functions });
  const checked = [];
  const fast = withSharedResults({
    ...plain,
    check: (...args) => (checked.push(args[0]), plain.check(...args)),
  });
  for (const source of ['Hi {$name}', 'Bye, {$name}!']) fast.check(source, 'en');
  expect(checked).toEqual(['{$name}']);
});
