import { expect, test } from 'vitest';
import { functions } from '../test-support/check.js';
import { samplesOf } from './samples.js';

const valuesOf = (source, locale = 'en') =>
  samplesOf(source, { functions, locale }).map(({ example }) => example?.values);
const matching = (head, keys) =>
  `${head} ${keys
    .split(',')
    .map((each) => `${each} {{}}`)
    .join(' ')}`;

test.for([
  ['pl', ':number', 'one,few,many,*', [1, 2, 5, 1.5]],
  ['ar', ':integer', 'zero,one,two,few,many,*', [0, 1, 2, 3, 11, 100]],
  ['fr', ':number', '1,one,many,*', [1, 0, 1_000_000, 2]],
  ['en', ':number select=ordinal', 'one,two,few,*', [1, 2, 3, 4]],
  ['en', ':percent', '50,one,*', [0.5, 0.01, 0.02]],
  ['en', ':number', 'one,few,*', [1, undefined, 2]],
  ['en', ':string', 'female,other,*', ['female', 'other', 'Alex']],
  ['en', ':string @type=boolean', 'true,*', [true, false]],
  ['en', ':intl:list', 'one,*', [['Alex'], ['Alex', 'Sam']]],
  ['en', ':x:size', 'small,large,*', [1, 11, undefined]],
])('in %s, %s reaches %s', ([locale, call, keys, expected]) => {
  const values = valuesOf(matching(`.input {$n ${call}} .match $n`, keys), locale);
  expect(values.map((each) => each?.n)).toEqual(expected);
});

test('two selectors on one number', () => {
  const head = '.input {$n :integer} .local $m = {$n :offset subtract=1} .match $n $m';
  expect(valuesOf(matching(head, '0 *,1 *,* one,* *'))).toEqual([
    { n: 0 },
    { n: 1 },
    { n: 2 },
    { n: 3 },
  ]);
});

test('every other variable gets a value that its function takes', () => {
  const source = '{$who} {$p :currency} {$d :date timeZone=$zone} {$r :intl:range}';
  expect(samplesOf(source, { functions })[0].example.text).toBe('Alex $3.00 Mar 14, 2025 3–5');
});

test('a translation takes the types of the source locale', () => {
  const [{ example }] = samplesOf('{$n}', { functions, original: '{$n :number}' });
  expect(example.values).toEqual({ n: 3 });
});

test('an invalid message has none', () => {
  expect(valuesOf('.match $n a {{}}')).toEqual([]);
});
