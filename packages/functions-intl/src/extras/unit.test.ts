import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { preferences, units } from './cldr-data.js';
import { outcome, partsOf, run } from './test-support/run.js';

test.for([
  ['en-US', 123.5, 'meter', 'road', 'maximumFractionDigits=0 unitDisplay=long', '405 feet'],
  ['en-US', 2000, 'meter', 'road', '', '1.2 mi'],
  ['en-US', 804.672, 'meter', 'road', '', '0.5 mi'],
  ['en-US', -2000, 'meter', 'road', '', '-1.2 mi'],
  ['en-US', 0, 'meter', 'road', '', '0 ft'],
  ['en-US', Infinity, 'meter', 'road', '', '∞ mi'],
  ['en-GB', 300, 'foot', 'road', '', '100 yd'],
  ['de', 100, 'mile', 'road', 'maximumFractionDigits=4', '160,9344 km'],
  ['sv', 25, 'kilometer', 'road', '', '2,5 mil'],
  ['de', '12345678901234567890', 'kilometer', 'road', '', '12.345.678.901.234.567.890 km'],
  ['en-US', 100, 'celsius', 'weather', '', '212°F'],
  ['en-GB', 32, 'fahrenheit', 'weather', '', '0°C'],
  ['en-GB', -40, 'fahrenheit', 'default', '', '-40°C'],
  ['en-GB', 300, 'kelvin', 'default', 'maximumFractionDigits=2', '26.85°C'],
  ['en-US', 100, 'kilometer-per-hour', 'default', '', '62 mph'],
  ['pl', 36, 'kilometer-per-hour', 'wind', '', '10 m/s'],
  ['de', 10, 'knot', 'wind', 'maximumFractionDigits=2', '18,52 km/h'],
  ['en-US', 0.1, 'liter-per-kilometer', 'vehicle-fuel', '', '24 mpg'],
  ['en-US', 10, 'kilometer-per-liter', 'vehicle-fuel', '', '24 mpg'],
  ['en-US', 1, 'hectare', 'land', '', '2.5 ac'],
  ['en-US', 2500, 'milligram', 'default', '', '0.088 oz'],
  ['en-US', 90, 'minute', 'default', '', '1.5 hr'],
  // Pints and tonnes are beyond Intl, so the next unit of CLDR's list stands in.
  ['en-US', 500, 'milliliter', 'fluid', '', '17 fl oz'],
  ['de', 2e6, 'gram', 'default', '', '2.000 kg'],
  ['en-US', 180, 'centimeter', 'person-height', '', '5 ft, 11 in'],
  ['en-US', 180, 'centimeter', 'person-height', 'unitDisplay=narrow', '5′ 11″'],
  ['en-US', 182.8, 'centimeter', 'person-height', '', '6 ft, 0 in'],
  ['en-US', 180, 'centimeter', 'person-height', 'maximumFractionDigits=1', '5 ft, 10.9 in'],
  ['en-US', 180, 'centimeter', 'person-height', 'roundingMode=floor', '5 ft, 10 in'],
  ['en-US', 177.8, 'centimeter', 'person-height', 'roundingMode=ceil', '5 ft, 10 in'],
  ['en-US', -180, 'centimeter', 'person-height', '', '-5 ft, 11 in'],
  ['en-US', 60, 'centimeter', 'person-height', '', '24 in'],
  ['en-GB', 70, 'kilogram', 'person', '', '11 st, 0 lb'],
  ['en-US', 18, 'month', 'person-age', 'unitDisplay=long', '1 year, 6 months'],
  ['en-US', 125, 'second', 'media', '', '2 min, 5 sec'],
  ['en', 2000, 'meter', 'road', '', '1.2 mi'],
  ['en-US-u-ms-metric', 2000, 'meter', 'road', '', '2 km'],
  ['en-US-u-nu-latn-rg-dezzzz', 2000, 'meter', 'road', '', '2 km'],
  ['en-US-u-mu-celsius', 212, 'fahrenheit', 'weather', '', '100°C'],
])('in %s, %s %s for %s with "%s" is %s', ([locale, x, unit, usage, options, expected]) => {
  const source = `{$x :unit unit=${unit} usage=${usage} ${options}}`;
  expect(run(source, { x }, { locale })).toBe(expected);
});

test.for([
  ['en-US', 'meter', 'fluid', '5 m', /^for a length, use default, /],
  ['en-US', 'meter', 'raod', '5 m', /for a length, use .*road/],
  ['en-US', 'meter', 'constructor', '5 m', /^for a length/],
  ['en-GB', 'liter', 'fluid', '5 l', /Intl cannot print/],
  ['en-US', 'byte', 'default', '5 byte', /^$/],
  ['en-US', 'furlong', 'fluid', '{$x}', /^$/],
])('in %s, %s is not converted for %s', ([locale, unit, usage, expected, suggestion]) => {
  const { text, errors } = outcome(`{$x :unit unit=${unit} usage=${usage}}`, { x: 5 }, { locale });
  expect(text).toBe(expected);
  expect(errors.map(({ type }) => type)).toEqual(['unsupported-operation']);
  expect(errors[0].suggestion ?? '').toMatch(suggestion);
});

test('the operand may bring its unit, and stays unconverted for later expressions', () => {
  const source = `.input {$x :unit usage=road}
    {{{$x}, {$x :unit unitDisplay=long}, {$x :unit usage=person}, {$x :number}}}`;
  expect(run(source, { x: { value: 127, unit: 'meter' } })).toBe('417 ft, 417 feet, 5,000 in, 127');
});

test('options that contradict each other are reported once', () => {
  const source = '{$x :unit unit=meter usage=road minimumFractionDigits=3 maximumFractionDigits=1}';
  expect(run(source, { x: 1609.344 })).toBe('1 mi !bad-option');
});

test('a mixed unit has parts', () => {
  const [{ parts }] = partsOf('{180 :unit unit=centimeter usage=person-height}');
  expect(parts.map(({ value }) => value)).toEqual(['5', ' ', 'ft', ', ', '11', ' ', 'in']);
});

test('without a usage it is the default function', () => {
  const unit = fc.constantFrom('meter', 'mile-per-hour', 'furlong', 'Bad');
  const options = fc.constantFrom('', 'unitDisplay=long', 'maximumSignificantDigits=2');
  fc.assert(
    fc.property(fc.double(), unit, options, (x, name, more) => {
      const source = `{$x :unit unit=${name} ${more}}`;
      expect(run(source, { x })).toBe(run(source, { x }, { functions: {} }));
    }),
  );
});

test('every preference that is listed can be printed', () => {
  for (const [quantity, usages] of Object.entries(preferences)) {
    const unit = quantity === 'consumption' ? 'mile-per-gallon' : Object.keys(units[quantity])[0];
    for (const [usage, rows] of Object.entries(usages)) {
      for (const regions of Object.keys(rows).filter((key) => rows[key])) {
        const locale = `en-${regions.split(' ')[0]}`;
        for (const x of [1e-9, 1, 1e9]) {
          const { errors } = outcome(`{$x :unit unit=${unit} usage=${usage}}`, { x }, { locale });
          expect(errors, `${unit} ${usage} ${locale}`).toEqual([]);
        }
      }
    }
  }
});

test('the data file is what the script makes of the installed CLDR', () => {
  const script = fileURLToPath(new URL('../../scripts/generate-cldr-data.mjs', import.meta.url));
  expect(readFileSync(new URL('cldr-data.ts', import.meta.url), 'utf8')).toBe(
    execFileSync(process.execPath, [script, '--print'], { encoding: 'utf8' }),
  );
});
