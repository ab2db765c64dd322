import { expect, test } from 'vitest';
import { parsePluralForms } from './plural-forms.js';
import { pluralKeysOf } from './plural-keys.js';

const rule = (count, expression) => parsePluralForms(`nplurals=${count}; plural=${expression};`);
const POLISH = '(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2)';

test.for([
  ['n != 1', [1, 0, 1, 1]],
  ['n > 1', [0, 0, 1, 1]],
  ['!n', [1, 0, 0, 0]],
  ['1 + n * 2 - n', [1, 2, 3, 6]],
  ['n - 1 - 1 + 2', [0, 1, 2, 5]],
  ['n / 2', [0, 0, 1, 2]],
  ['n == 0 || n == 1 && 0', [1, 0, 0, 0]],
  ['n && 7', [0, 1, 1, 1]],
  ['n < 2 == 1', [1, 1, 0, 0]],
  ['n ? n == 1 ? 4 : 5 : 6', [6, 4, 5, 5]],
  [POLISH, [2, 0, 1, 2]],
])('%s is evaluated as in C', ([expression, expected]) => {
  expect([0, 1, 2, 5].map(rule(9, expression).indexOf)).toEqual(expected);
});

test.for([
  ['nplurals=INTEGER; plural=EXPRESSION;', 'not a rule'],
  ['nplurals=2; plural=process.exit();', 'unexpected "process"'],
  ['nplurals=2; plural=n constructor 1;', 'unexpected "constructor"'],
  ['nplurals=2; plural=(n != 1;', 'ends too early'],
  ['nplurals=2; plural=n;', 'gives the form 5 for 5'],
  ['nplurals=2; plural=n % 0;', 'gives the form NaN'],
  [`nplurals=2; plural=${'('.repeat(900)}n;`, 'nested more than'],
  [`nplurals=2; plural=${'!'.repeat(9000)}n;`, 'more than 2,000'],
])('a bad rule is refused (%#)', ([header, words]) => {
  expect(() => parsePluralForms(header).indexOf(5)).toThrow(words);
});

test.for([
  ['pl', 3, POLISH, {}, { one: 0, few: 1, many: 2 }, 2],
  ['pl', 4, POLISH, {}, { one: 0, few: 1, many: 2 }, 3],
  ['pt', 2, 'n != 1', { 0: 1 }, { one: 0, many: 1 }, 1],
  ['tr', 2, 'n > 1', { 0: 0 }, { one: 0 }, 1],
  ['ja', 1, '0', {}, {}, 0],
  ['ja', 2, 'n != 1', { 1: 0 }, {}, 1],
  [undefined, 2, 'n != 1', { 1: 0 }, {}, 1],
])(
  'in %s, %i forms by %s get their keys',
  ([locale, count, expression, exact, categories, otherwise]) => {
    const keys = pluralKeysOf(rule(count, expression), locale);
    expect([
      Object.fromEntries(keys.exact),
      Object.fromEntries(keys.categories),
      keys.otherwise,
      keys.mismatch,
    ]).toEqual([exact, categories, otherwise, undefined]);
  },
);

test('a rule of another language is a mismatch', () => {
  expect(pluralKeysOf(rule(3, POLISH), 'en').mismatch).toBe(22);
});
