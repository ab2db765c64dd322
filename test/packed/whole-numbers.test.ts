import { createTranslator } from 'mf2kit/packed';
import { expect, test } from 'vitest';
import { formatters, pack } from './compare.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const LOCALES = Intl.NumberFormat.supportedLocalesOf([
  ...PAIRS,
  ...'tok fil ckb en-IN de-CH pt-PT es-MX ar-EG en-u-nu-deva'.split(' '),
]);

// Each length, and numbers that share their last digits with an earlier one.
const NUMBERS = [0, 1, 2, 3, 11, 21, 100, 800, 1000, 2000].flatMap((last) =>
  [0, 1000, 20_000, 100_000, 1e6, 2e9, 3e9].map((first) => first + last),
);

test.for(['cardinal', 'ordinal'])('the fast path equals Intl in every language: %s', (type) => {
  const variants = 'zero one two few many'.split(' ').map((key) => `${key} {{${key} {$n}}}`);
  const option = type === 'ordinal' ? 'select=ordinal' : '';
  const source = `.input {$n :number ${option}} .match $n ${variants.join(' ')} * {{other {$n}}}`;
  const [packed] = pack('en', { id: source });
  expect(LOCALES.length).toBeGreaterThan(100);
  for (const locale of LOCALES) {
    const t = createTranslator([{ ...packed, locale }], formatters, { bidiIsolation: 'none' });
    const rules = new Intl.PluralRules([locale, 'en'], { type });
    const printer = new Intl.NumberFormat(locale);
    expect([locale, NUMBERS.map((n) => t('id', { n }))]).toEqual([
      locale,
      NUMBERS.map((n) => `${rules.select(n)} ${printer.format(n)}`),
    ]);
  }
});
