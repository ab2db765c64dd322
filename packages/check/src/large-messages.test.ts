import { expect, test } from 'vitest';
import { completionsAt, fixesOf, hoverAt, tokensOf } from './editor.js';
import { checkMessage, inputsOf } from './index.js';
import { functions } from './test-support/check.js';

const COUNT = 10_000;
const many = (make) => Array.from({ length: COUNT }, (_, index) => make(index)).join(' ');
const NUMBER = '.input {$n :number}';

test.for([
  [
    'declarations in a chain',
    `.local $v0 = {$n} ${many((i) => `.local $v${i + 1} = {$v${i} ${i % 20 ? '' : ':number'}}`)} .match $v${COUNT} * {{}}`,
    0,
  ],
  ['exact keys', `${NUMBER} .match $n ${many((i) => `${i} {{}}`)} one {{}} * {{}}`, 0],
  ['bad keys', `${NUMBER} .match $n ${many((i) => `k${i} {{}}`)} * {{}}`, COUNT],
  ['selectors', `${NUMBER} .match ${many(() => '$n')} ${many(() => '*')} {{}}`, 0],
  [
    'variants of two selectors',
    `${NUMBER} .input {$s :string} .match $s $n ${many((i) => `k${i} one {{}}`)} * one {{}} * * {{}}`,
    0,
  ],
  ['unknown options', `{1 :number ${many((i) => `o${i}=1`)}}`, COUNT],
  ['unclosed markup', many((i) => `{#m${i}}`), COUNT],
  ['sizes of one list', many((i) => `{$xs @type=|integer vector[${i}]|}`), COUNT - 1],
])('ten thousand %s', ([, source, count]) => {
  const options = { functions };
  expect(checkMessage(source, options)).toHaveLength(count);
  inputsOf(source, options);
  tokensOf(source);
  fixesOf(source, options);
  hoverAt(source, source.length - 1, options);
  completionsAt(source, source.length - 1, options);
});

test('ten thousand variables, none of which the source locale has', () => {
  const original = many((i) => `{$alpha${i}}`);
  expect(
    checkMessage(
      many((i) => `{$omega${i}}`),
      { functions, original },
    ),
  ).toHaveLength(2 * COUNT);
});
