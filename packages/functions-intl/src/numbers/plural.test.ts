import plurals from 'cldr-core/supplemental/plurals.json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hostEngine } from './host.js';

const locales = Intl.PluralRules.supportedLocalesOf(
  Object.keys(plurals.supplemental['plurals-type-cardinal']),
);

// Rules turn on round numbers, which a uniform draw would never reach.
const integers = fc
  .tuple(fc.integer({ min: -99_999, max: 999_999 }), fc.nat(7), fc.constantFrom(0, 0, 1, 2, 11, 21))
  .map(([n, zeros, tail]) => n * 10 ** zeros + tail);

test.for(['cardinal', 'ordinal'])(
  'in every locale, the %s category of an integer is that of Intl',
  (type) => {
    const values = [
      ...Array(130).keys(),
      800,
      811,
      1000,
      1100,
      1800,
      1811,
      40_000,
      100_000,
      1e6,
      ...fc.sample(integers, 400),
    ];
    expect(locales.length).toBeGreaterThan(150);
    for (const locale of locales) {
      const rules = new Intl.PluralRules(locale, { type });
      const select = hostEngine.plurals([locale], type);
      const isWrong = (value) =>
        select(value) !== rules.select(value) || select(`${value}`) !== select(value);
      expect(values.filter(isWrong), locale).toEqual([]);
    }
  },
);
