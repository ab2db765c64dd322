import fc from 'fast-check';
import { MessageFormat } from 'mf2kit';
import { expect, test } from 'vitest';
import { partsOf, run } from '../../runtime/src/test-support/run.js';

test.for([
  ['{$n :number}', 123456789012345678901234567890n, '123,456,789,012,345,678,901,234,567,890'],
  ['{$n :number maximumFractionDigits=20}', '0.12345678901234567891', '0.12345678901234567891'],
  ['{$n :integer}', '12345678901234567890.5', '12,345,678,901,234,567,891'],
  ['{$n :percent}', '12345678901234567890', '1,234,567,890,123,456,789,000%'],
  ['{$n :currency currency=USD}', '12345678901234567.89', '$12,345,678,901,234,567.89'],
  ['{$n :offset subtract=1}', 2n ** 64n, '18,446,744,073,709,551,615'],
  ['{$n :offset add=2}', Number.MAX_SAFE_INTEGER, '9,007,199,254,740,993'],
  ['{$n :offset add=1}', 1e21, '1,000,000,000,000,000,000,001'],
  ['{$n :offset add=1}', '-0.25e1', '-1.5'],
  ['.input {$n :number maximumFractionDigits=20} {{{$n :offset subtract=1}}}', 1.1, '0.1'],
  ['.input {$n :number roundingMode=floor} {{{$n :integer}}}', 1.9, '1'],
  [
    '.input {$n :number minimumFractionDigits=2} .local $i = {$n :integer} {{{$i} {$i :number}}}',
    1.5,
    '2 2',
  ],
  ['.input {$n :number minimumIntegerDigits=3} {{{$n :percent}}}', 0.05, '5%'],
  ['.input {$n :percent} {{{$n :number}}}', 0.05, '0.05'],
  [
    '.input {$n :currency currency=USD fractionDigits=0} {{{$n :currency} {$n :currency fractionDigits=auto}}}',
    5,
    '$5 $5.00',
  ],
  ['{$n :currency currency=USD currencyDisplay=never currencySign=accounting}', -5, '(5.00)'],
  ['{$n :number useGrouping=never}', 12345, '12345'],
  ['{$n :number}', { valueOf: () => '1234.5' }, '1,234.5'],
  ['{$n :number} {$n :integer} {$n :offset add=1}', Infinity, '∞ ∞ ∞'],
])('%s with %s', ([source, n, text]) => {
  expect(run(source, { n })).toMatchObject({ text, types: [] });
});

test.for([
  ['{$n :number}', NaN, '{$n}', 'bad-operand'],
  ['{$n :number}', new Date(0), '{$n}', 'bad-operand'],
  ['{$n :number}', true, '{$n}', 'bad-operand'],
  ['{$n :number}', '1e999999999', '{$n}', 'limit'],
  ['{$n :number maximumFractionDigits=21}', 1.5, '1.5', 'bad-option'],
  ['{$n :number roundingIncrement=5 maximumSignificantDigits=2}', 123, '123', 'bad-option'],
  ['{$n :currency currency=EURO}', 1, '{$n}', 'bad-option'],
  ['{$n :currency}', { value: 1, currency: 'EURO' }, '{$n}', 'bad-operand'],
  ['{$n :unit unit=foot}', { value: 1, unit: 'meter' }, '1 m', 'bad-option'],
  ['{$n :unit unit=furlong}', 1, '{$n}', 'unsupported-operation'],
  ['{$n :unit unit=meter usage=road}', 1, '1 m', 'unsupported-operation'],
])('%s with %s is an error', ([source, n, text, type]) => {
  expect(run(source, { n })).toMatchObject({ text, types: [type] });
});

test('a hidden currency leaves no space behind', () => {
  expect(
    run('{1234.5 :currency currency=EUR currencyDisplay=never}', {}, { locale: 'fr' }).text,
  ).toBe((1234.5).toLocaleString('fr', { minimumFractionDigits: 2 }));
});

test('the currency follows the values from call to call', () => {
  const message = new MessageFormat('en', '{$a :currency} {1 :currency currency=$c}');
  const texts = ['EUR', 'JPY', 'EUR'].map((currency) =>
    message.format({ a: { value: 1, currency }, c: currency }),
  );
  expect(texts).toEqual(['€1.00 €1.00', '¥1 ¥1', '€1.00 €1.00']);
});

test.for([
  [':number', '1.0', '1'],
  [':number', '1e3', '1000'],
  [':number', -0, '0'],
  [':number', 0.5, '0.5'],
  [':number', 10n ** 22n, '10000000000000000000000'],
  [':number', 1e22, '10000000000000000000000'],
  [':number minimumFractionDigits=1', 0, '0'],
  [':number roundingIncrement=5', 7, '7'],
  [':percent minimumFractionDigits=2', 0.1, '10'],
  [':percent minimumFractionDigits=2', 0.105, '10.5'],
  [':integer', -0.2, '0'],
  [':offset subtract=1', 1.1, '0.1'],
])('%s with %s matches the key %s', ([call, n, key]) => {
  expect(
    run(`.input {$n ${call}} .match $n other {{no}} ${key} {{yes}} * {{no}}`, { n }),
  ).toMatchObject({ text: 'yes', types: [] });
});

test.for([0.0001, 1e-30, '1.0000000000000000000000001', '0.9999999999999999999999999'])(
  '%s matches no whole number',
  (n) => {
    expect(run('.input {$n :number} .match $n 0 {{yes}} 1 {{yes}} * {{no}}', { n }).text).toBe(
      'no',
    );
  },
);

test('the plural category is that of the digits displayed', () => {
  const options = fc.record(
    {
      minimumFractionDigits: fc.integer({ min: 0, max: 2 }),
      maximumFractionDigits: fc.integer({ min: 2, max: 8 }),
      maximumSignificantDigits: fc.integer({ min: 1, max: 6 }),
      roundingMode: fc.constantFrom('floor', 'ceil', 'halfEven', 'trunc'),
      roundingPriority: fc.constantFrom('morePrecision', 'lessPrecision'),
      trailingZeroDisplay: fc.constant('stripIfInteger'),
    },
    { requiredKeys: [] },
  );
  const number = fc
    .tuple(fc.integer({ min: -20_000, max: 2_000_000 }), fc.nat(8))
    .map(([digits, places]) => digits / 10 ** places);
  fc.assert(
    fc.property(
      fc.constantFrom('en', 'ru', 'lv', 'is', 'fr', 'da', 'hr', 'lt', 'si'),
      options,
      number,
      (locale, given, n) => {
        const written = Object.entries(given).map(([name, value]) => `${name}=${value}`);
        const variants = ['zero', 'one', 'two', 'few', 'many', 'other', '*'].map(
          (key) => `${key} {{${key}{$n}}}`,
        );
        const [category, { parts }] = partsOf(
          `.input {$n :number ${written.join(' ')}} .match $n ${variants.join(' ')}`,
          { n },
          { locale },
        );
        const digits = (kind) =>
          parts
            .filter(({ type }) => type === kind)
            .map(({ value }) => value)
            .join('');
        const rules = new Intl.PluralRules(locale, {
          minimumFractionDigits: digits('fraction').length,
        });
        expect(category.value).toBe(
          rules.select(Number(`${digits('integer')}.${digits('fraction')}`)),
        );
      },
    ),
    { numRuns: 1500 },
  );
});

test.for([
  ['is', 'minimumFractionDigits=20', '0.12345678901234567891', 'one'],
  ['is', 'minimumFractionDigits=20', '0.1234567891', 'one'],
  ['hr', 'minimumFractionDigits=20', '5.00000000000000000002', 'few'],
  ['fr', '', '1000000000000000000000000', 'many'],
  ['fr', '', '1000000000000000000000001', 'other'],
  ['en', 'minimumIntegerDigits=12', '1', 'one'],
])('in %s, %s, %s is %s by the rules of CLDR', ([locale, options, n, category]) => {
  expect(
    run(`.input {$n :number ${options}} .match $n ${category} {{yes}} * {{no}}`, { n }, { locale })
      .text,
  ).toBe('yes');
});

test.for([
  ['{12 :number roundingIncrement=5}', '10'],
  ['{12.6 :number roundingIncrement=1}', '12.6'],
  ['{1.234 :number maximumFractionDigits=2 roundingIncrement=5}', '1.25'],
  ['{1.21 :number maximumFractionDigits=2 roundingIncrement=5}', '1.20'],
  ['{1.26 :number minimumFractionDigits=1 roundingIncrement=5}', '1.5'],
  ['{12 :unit unit=meter roundingIncrement=5}', '10 m'],
  ['{1.234 :currency currency=USD roundingIncrement=5}', '$1.25'],
  ['{1234 :currency currency=JPY roundingIncrement=50}', '¥1,250'],
  ['.local $n = {13 :number roundingIncrement=5} {{{$n :integer}}}', '15'],
  [
    '.local $n = {1.2 :number roundingIncrement=2 minimumFractionDigits=0} .match $n one {{one}} * {{{$n}}}',
    '2',
  ],
  ['{1234567 :currency currency=USD intl:compact=short}', '$1.2M'],
  ['{1234567 :currency currency=USD intl:compact=short fractionDigits=2}', '$1.23M'],
  ['{0 :currency currency=USD intl:compact=short roundingPriority=lessPrecision}', '$0'],
  [
    '.local $n = {1000000 :number maximumFractionDigits=1} {{{$n :currency currency=USD intl:compact=short}}}',
    '$1M',
  ],
  ['.local $n = {1234567 :number intl:compact=short} {{{$n :currency currency=EUR}}}', '€1.2M'],
  ['.local $n = {1234567 :number intl:compact=short} {{{$n :integer}}}', '1,234,567'],
])('%s is %s', ([source, text]) => {
  expect(run(source)).toMatchObject({ text, types: [] });
});

test.for([
  [':offset add=1', '2.5', '$2.50', '2.5 meters'],
  [':integer', '2', '$2.00', '2 meters'],
  [':number', '1.5', '$1.50', '1.5 meters'],
  [':percent', '150%', '$1.50', '1.5 meters'],
])("an operand's currency and unit carry through %s", ([call, plain, money, length]) => {
  const through = (first, last, n) =>
    run(`.input {$n ${first}} .local $m = {$n ${call}} {{{$m} {$m ${last}}}}`, { n });
  const asMoney = { text: `${plain} ${money}`, types: [] };
  expect(through(':currency currency=USD', ':currency', 1.5)).toMatchObject(asMoney);
  expect(through(':currency', ':currency', { value: 1.5, currency: 'USD' })).toMatchObject(asMoney);
  expect(through(':currency currency=USD currencyDisplay=never', ':currency', 1.5)).toMatchObject({
    text: `${plain} ${money.slice(1)}`,
    types: [],
  });
  expect(through(':unit unit=meter unitDisplay=long', ':unit', 1.5)).toMatchObject({
    text: `${plain} ${length}`,
    types: [],
  });
});

test.for(['1e999', '-1e999', '1e-999', '9'.repeat(400)])(
  'the key %# is a number like any other',
  (key) => {
    const source = `.input {$n :number} .match $n ${key} {{big}} 1 {{one}} * {{other}}`;
    expect(run(source, { n: 1 })).toMatchObject({ text: 'one', types: [] });
  },
);
