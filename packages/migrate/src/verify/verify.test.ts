import { parseMessage, stringifyMessage } from 'mf2kit';
import { expect, test } from 'vitest';
import { convertDraft, convertMF1 } from '../index.js';
import { verifyDraft } from './draft.js';
import { verifyMF1 } from './mf1.js';
import { verifying } from '../test-support/format.js';
import { categoryOf, countsFor } from './samples.js';

const as = (text) => ({ text, renames: new Map(), notes: [] });
const all = 'zero {0} one {1} two {2} few {3} many {4} other {5}';

test.for([
  ['ar', convertMF1, verifyMF1, `{n, plural, offset:3 =7 {7} ${all}} {g, select, a {a} other {b}}`],
  ['cy', convertMF1, verifyMF1, `<b>{n, selectordinal, ${all}}</b>`],
  [
    'pl',
    convertDraft,
    verifyDraft,
    'match {$n :plural} {$g} when 7 a {1} when few * {2} when * b {3} when * * {4}',
  ],
])('a fault in any one variant is found: %s', ([locale, convert, verify, source]) => {
  const { text } = convert(source, { locale });
  expect(verify(source, as(text), verifying(locale)).differences).toEqual([]);
  const message = parseMessage(text);
  expect(message.variants.length).toBeGreaterThan(3);
  message.variants.forEach((variant, index) => {
    const variants = message.variants.with(index, { ...variant, value: ['wrong'] });
    const { differences } = verify(
      source,
      as(stringifyMessage({ ...message, variants })),
      verifying(locale),
    );
    expect(differences[0].after).toBe('wrong');
  });
});

test.for([
  ['a grouped year', '{year}', '{$year}'],
  ['lost markup', '<b>x</b>', 'x'],
  ['lost digits', '{n, number, ::.00}', '{$n :number}'],
  ['a longer year', '{d, date, short}', '{$d :date length=short}'],
  ['a wrong name', '{a}', '{$b :string}'],
  [
    'a category that was not there',
    '{n, plural, other {x}}',
    '.input {$n :number} .match $n one {{y}} * {{x}}',
  ],
  [
    'an inner key that escapes its branch',
    '{a, select, x {1} other {{b, select, q {2} other {1}}}}',
    '.input {$a :string} .input {$b :string} .match $a $b * q {{2}} * * {{1}}',
  ],
])('%s is a difference', ([, source, text]) => {
  expect(verifyMF1(source, as(text), verifying('en')).differences).not.toEqual([]);
});

test("the draft's variants in their own order are a difference", () => {
  const source = 'match {$n :number} when one {a} when 1 {b} when * {c}';
  const { differences } = verifyDraft(
    source,
    as('.input {$n :number} .match $n one {{a}} 1 {{b}} * {{c}}'),
    verifying('en'),
  );
  expect(differences).toEqual([{ values: { n: 1 }, before: 'a', after: 'b' }]);
});

test('a tag and an argument may have one name', () => {
  expect(verifyMF1('<b>{b}</b>', convertMF1('<b>{b}</b>'), verifying('en')).differences).toEqual(
    [],
  );
});

test.for(['cardinal', 'ordinal'])('the samples reach each %s category of each language', (type) => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const languages = Intl.PluralRules.supportedLocalesOf(
    letters.flatMap((a) => letters.map((b) => a + b)),
  );
  expect(languages.length).toBeGreaterThan(100);
  for (const language of languages) {
    const { pluralCategories } = new Intl.PluralRules(language, { type }).resolvedOptions();
    expect([language, new Set(countsFor([0], []).map(categoryOf(language, { type })))]).toEqual([
      language,
      new Set(pluralCategories),
    ]);
  }
});
