import available from 'cldr-core/availableLocales.json';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { withTemplates } from './fast-format.js';

const locales = [
  ...Intl.NumberFormat.supportedLocalesOf(available.availableLocales.full),
  ...Intl.supportedValuesOf('numberingSystem').map((system) => `en-u-nu-${system}`),
];

const amounts = fc.oneof(
  {
    weight: 8,
    arbitrary: fc
      .tuple(fc.maxSafeInteger(), fc.nat(15), fc.nat(4))
      .map(([n, length, places]) => (n % 10 ** (length + 1)) / 10 ** places),
  },
  fc.double(),
  fc.constantFrom(0, -0, 1, -1, 999, 1000, 9999, 10_000, 0.001, 1.005, 1e15 - 1, 1e15),
);

const options = fc.record(
  {
    style: fc.constantFrom('currency', 'currency', 'percent', 'unit'),
    currency: fc.constantFrom('USD', 'EUR', 'JPY', 'KWD', 'CVE', 'CHF'),
    currencyDisplay: fc.constantFrom('code', 'narrowSymbol', 'name'),
    currencySign: fc.constant('accounting'),
    signDisplay: fc.constantFrom('always', 'exceptZero', 'negative', 'never'),
    useGrouping: fc.constantFrom('always', 'min2', false),
    minimumFractionDigits: fc.nat(2),
    maximumFractionDigits: fc.integer({ min: 2, max: 20 }),
    trailingZeroDisplay: fc.constant('stripIfInteger'),
    roundingMode: fc.constantFrom('ceil', 'floor', 'halfEven'),
  },
  { requiredKeys: ['currency'] },
);

const rarer = fc.constantFrom(
  {},
  {},
  {},
  { minimumIntegerDigits: 3 },
  { maximumSignificantDigits: 3 },
  { notation: 'compact' },
  { roundingPriority: 'lessPrecision' },
  { roundingIncrement: 5, minimumFractionDigits: 2, maximumFractionDigits: 2 },
);

function differences(locale, settings, values) {
  const formatter = new Intl.NumberFormat(locale, { unit: 'day', ...settings });
  const format = withTemplates(formatter, settings);
  // Twice, since the first number of a shape is the one that it is learnt from.
  return [...values, ...values].filter((value) => format(value) !== formatter.format(value));
}

test('in every locale and numbering system, numbers and amounts are as Intl prints them', () => {
  expect(locales.length).toBeGreaterThan(500);
  const values = fc.sample(amounts, 6000);
  const settings = fc.sample(options, locales.length);
  locales.forEach((locale, index) => {
    const some = values.slice(index * 5, index * 5 + 60);
    for (const each of [{}, { style: 'currency', currency: 'EUR' }, settings[index]]) {
      expect(differences(locale, each, some), `${locale} ${JSON.stringify(each)}`).toEqual([]);
    }
  });
});

test('so they are with any options', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...locales),
      options,
      rarer,
      fc.array(amounts, { minLength: 20, maxLength: 30 }),
      (locale, common, rare, values) => {
        expect(differences(locale, { ...common, ...rare }, values)).toEqual([]);
      },
    ),
    { numRuns: 600 },
  );
});

test('Intl is asked once for a shape, not for each number', () => {
  const formatter = new Intl.NumberFormat('de', { style: 'currency', currency: 'EUR' });
  const expected = formatter.format(9876.54);
  const format = withTemplates(formatter, { style: 'currency' });
  format(1234.56);
  const spies = [vi.spyOn(formatter, 'formatToParts'), vi.spyOn(formatter, 'format', 'get')];
  expect(format(9876.54)).toBe(expected);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});
