import { expect, test } from 'vitest';
import { functions } from '../test-support/check.js';
import { completionsAt } from './completions.js';

/** `‸` is the cursor. */
function complete(marked, options = {}) {
  const source = marked.replace('‸', '');
  const found = completionsAt(source, marked.indexOf('‸'), { functions, ...options });
  return (
    found && {
      replaced: source.slice(found.start, found.end),
      labels: found.items.map(({ label }) => label),
      items: found.items,
    }
  );
}

test.for([
  ['{$n :‸}', ':', ':number'],
  ['{$n :‸', ':', ':number'],
  ['{$n :nu‸mb} files', ':numb', ':number'],
  ['{$n :intl:‸}', ':intl:', ':intl:list'],
  ['{{Hello {$n :‸', ':', ':date'],
  ['{$n :number ‸}', '', 'minimumFractionDigits'],
  ['{$n :number sign‸', 'sign', 'signDisplay'],
  ['{$n :number sign‸Display=never}', 'signDisplay', 'useGrouping'],
  ['{$n :number signDisplay=‸}', '', 'exceptZero'],
  ['{$d} {$n :number minimumFractionDigits=‸}', '', '$d'],
  ['{$n :x:plain u:dir=‸}', '', 'rtl'],
  ['.input {$count :number} {{You have {$‸}}}', '$', '$count'],
  ['.local $a = {1} .match $‸', '$', '$a'],
  ['{#link}here{/‸', '/', '/link'],
  ['{$n @‸}', '@', '@type'],
  ['{$n @type=‸}', '', 'integer'],
  ['.input {$n :x:size} .match $n ‸ * {{}}', '', 'small'],
  ['.input {$n :number}\n.ma‸', '.ma', '.match'],
  ['.‸', '.', '.input'],
])('at %j it replaces %j and offers %s', ([marked, replaced, label]) => {
  expect(complete(marked)).toMatchObject({ replaced, labels: expect.arrayContaining([label]) });
});

test.for([
  ['pl', '.input {$n :number} .match $n\n‸\n* {{}}', ['one', 'few', 'many', 'other', '*']],
  ['pl', '.input {$n :integer} .match $n one {{}} f‸', ['one', 'few', 'many', '*']],
  ['en', '.input {$n :number select=ordinal} .match $n ‸', ['one', 'two', 'few', 'other', '*']],
  ['ja', '.input {$g :string} .input {$n :number} .match $g $n f ‸ {{}} * * {{}}', ['other', '*']],
])('the plural keys are those of %s', ([locale, marked, labels]) => {
  expect(complete(marked, { locale }).labels).toEqual(labels);
});

test("a translation is offered the source locale's variables, markup and keys", () => {
  const original = '.input {$g :string} .match $g female {{{#b}{$n :number}{/b}}} * {{}}';
  expect(complete('{$‸}', { original }).items).toContainEqual({
    label: '$n',
    kind: 'variable',
    detail: 'number',
  });
  expect(complete('{#‸}', { original }).labels).toEqual(['#b']);
  expect(complete('.input {$g :string} .match $g ‸ * {{}}', { original }).labels).toEqual([
    'female',
    '*',
  ]);
});

test('an option that is already there is not offered', () => {
  expect(complete('{$n :number select=exact ‸}').labels).not.toContain('select');
});

test('a local is not offered before its declaration', () => {
  expect(complete('.local $a = {1} .local $b = {$‸} .local $c = {1} {{}}').labels).toEqual(['$a']);
});

test.for(['Time: ‸', 'The end.‸', '{{a $‸}}', '‸'])(
  'nothing is offered in the text %j',
  (marked) => {
    expect(complete(marked)).toBeUndefined();
  },
);
