import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { convertMF1 } from '../index.js';
import { verifyMF1 } from '../verify/mf1.js';
import { format, verifying } from '../test-support/format.js';

const typesOf = ({ notes }) =>
  notes.map(({ type }) => type).filter((type) => type !== 'dialect-difference');

test.for([
  ['number', ':number'],
  ['number, integer', ':integer'],
  ['number, percent', ':percent'],
  ['number, ::.0#', ':number minimumFractionDigits=1 maximumFractionDigits=2'],
  ['number, ::group-off +!', ':number useGrouping=never signDisplay=always'],
  ['number, ::compact-long', ':number intl:compact=long'],
  ['number, ::percent .0', ':percent minimumFractionDigits=1 maximumFractionDigits=1'],
  [
    'number, ::percent scale/0.01 unit-width-full-name',
    ':unit unit=percent maximumFractionDigits=0',
  ],
  ['number, ::currency/EUR precision-integer', ':currency currency=EUR fractionDigits=0'],
  [
    'number, ::currency/USD () unit-width-narrow',
    ':currency currency=USD currencySign=accounting currencyDisplay=narrowSymbol',
  ],
  ['number, ::measure-unit/length-meter unit-width-full-name', ':unit unit=meter unitDisplay=long'],
  ['number, ::currency/EUR K', ':currency currency=EUR intl:compact=short'],
  ['date, ::yMMMM', ':date intl:fields=year-month length=long'],
  ['date, ::yMMM', ':date intl:fields=year-month'],
  ['date, ::y', ':date intl:fields=year'],
  ['date, ::MMMM', ':date intl:fields=month length=long'],
  ['date, ::d', ':date intl:fields=day'],
  ['date', ':date length=short'],
  ['date, medium', ':date'],
  ['date, long', ':date length=long'],
  ['date, full', ':date fields=year-month-day-weekday length=long'],
  ['date, ::MMMEd', ':date fields=month-day-weekday'],
  ['date, ::EEEE', ':date fields=weekday length=long'],
  ['date, ::yMMMdHm', ':datetime hour12=false'],
  ['time', ':time precision=second'],
  ['time, short', ':time'],
  ['time, long', ':time precision=second timeZoneStyle=short'],
  ['time, ::jm', ':time'],
  ['time, ::hm', ':time hour12=true'],
])('{x, %s} is exactly {$x %s}', ([style, call]) => {
  const source = `{x, ${style}}`;
  const english = convertMF1(source, { locale: 'en' });
  expect([english.text, typesOf(english)]).toEqual([`{$x ${call}}`, []]);
  for (const locale of ['en', 'de', 'ar', 'ja', 'hi', 'fr', 'tr', 'ko']) {
    const conversion = convertMF1(source, { locale });
    const { differences } = verifyMF1(source, conversion, verifying(locale));
    expect([locale, typesOf(conversion), differences]).toEqual([locale, [], []]);
  }
});

test('an option that :currency only inherits goes through a :number', () => {
  const { text } = convertMF1('{x, number, ::currency/EUR +! .0#}');
  expect(format(text, { x: 5 })).toBe('+€5.0');
});

test.for([
  ['number, ::scientific', 'inexact', 'notation: scientific'],
  ['number, ::scale/1000', 'inexact', 'scale: 1000'],
  ['date, short', 'inexact', '"3/5/24" becomes "3/5/2024"'],
  ['date, ::yMMMG', 'inexact', '"Mar 2024 AD" becomes "Mar 2024"'],
  ['number, bytes', 'unknown-style', '"bytes"'],
  ['number, constructor', 'unknown-style', '"constructor"'],
  ['time, clock', 'unknown-style', '"clock"'],
])('{x, %s} is reported, and kept in an attribute', ([style, type, words]) => {
  const { text, notes } = convertMF1(`{x, ${style}}`);
  expect(notes).toContainEqual(
    expect.objectContaining({ type, message: expect.stringContaining(words) }),
  );
  expect(text.replaceAll('|', '')).toContain(`@mf1:style=${style.split(', ')[1]}}`);
});

test('a currency style with no currency is reported', () => {
  const conversion = convertMF1('{x, number, currency}');
  expect([conversion.text, typesOf(conversion)]).toEqual(['{$x :currency}', ['unknown-style']]);
});

test('a date is inexact only in the locales where it prints differently', () => {
  const typesIn = (locale) => typesOf(convertMF1('{x, date, ::yMMdd}', { locale }));
  expect([typesIn('fr'), typesIn('en')]).toEqual([[], ['inexact']]);
});

test.for([
  ['number, bytes', { number: { bytes: { style: 'unit', unit: 'byte', unitDisplay: 'long' } } }],
  ['number, currency', { number: { currency: { currency: 'JPY' } } }],
  ['number, percent', { number: { percent: { minimumFractionDigits: 1 } } }],
  ['date, short', { date: { short: { year: 'numeric', timeZone: 'Asia/Tokyo' } } }],
  ['time', { time: { medium: { hourCycle: 'h23' } } }],
  ['date, day', { date: { day: { dateStyle: 'long' } } }],
])('{x, %s} takes its meaning from the formats', ([style, formats]) => {
  const source = `{x, ${style}}`;
  const conversion = convertMF1(source, { formats, locale: 'en' });
  const x = 1_700_671_535_000;
  const old = new IntlMessageFormat(source, 'en', formats, {
    formatters: {
      getNumberFormat: (...args) => new Intl.NumberFormat(...args),
      getDateTimeFormat: (locale, options) =>
        new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options }),
    },
  });
  expect([format(conversion.text, { x }), typesOf(conversion)]).toEqual([old.format({ x }), []]);
});

// The expected texts are those of ICU 72.
test.for([
  ['integer', 2.5, '2'],
  ['percent', 0.125, '12%'],
  ['#,##0.00', 1234.125, '1,234.12'],
  ['::percent', 0.3, '0.3%'],
  ['::percent .0', 1234.12345678, '1,234.1%'],
  ['::percent unit-width-full-name', 12.5, '12.5 percent'],
  ['::%x100', 1234.12345678, '123,412.345678%'],
  ['::percent scale/100', 1234.12345678, '123,412.345678%'],
  ['::currency/EUR unit-width-short', 1234.12345678, '€1,234.12'],
  ['::currency/EUR unit-width-iso-code', 1234.12345678, 'EUR\u00a01,234.12'],
  ['::.00+', 1234.12345678, '1,234.12345678'],
  ['::.00/@@#r', 1234.12345678, '1,234.12'],
  ['::precision-increment/0.05', 1234.12345678, '1,234.10'],
  ['::group-min2', 1234.12345678, '1234.123457'],
  ['::integer-width/+00000', 1234.12345678, '01,234.123457'],
  [
    '::measure-unit/length-meter per-measure-unit/duration-second',
    1234.12345678,
    '1,234.123457 m/s',
  ],
])('in ICU, the number style %s prints %d as %s', ([style, x, expected]) => {
  const conversion = convertMF1(`{x, number, ${style}}`, { dialect: 'icu' });
  expect([format(conversion.text, { x }), typesOf(conversion)]).toEqual([expected, []]);
});

test.for([
  ['date', 'en', []],
  ['date', 'de', ['inexact']],
  ['date, ::yQQQ', 'en', ['inexact']],
  ['date, yyyy-MM-dd', 'en', ['unknown-style']],
  ['number, ::%x100 unit-width-full-name', 'en', ['inexact']],
  ['number, ::unit/meter unit-width-iso-code', 'en', ['inexact']],
  ['number, ::permille', 'en', ['inexact']],
])('in ICU, {x, %s} in %s has the notes %j', ([style, locale, types]) => {
  expect(typesOf(convertMF1(`{x, ${style}}`, { dialect: 'icu', locale }))).toEqual(types);
});

test.for(['formatjs', 'icu'])('%s is told how the other reads ::percent', (dialect) => {
  expect(
    convertMF1('{x, number, ::percent}', { dialect }).notes.map(({ message }) => message),
  ).toEqual(['::percent prints 0.3 as "30%" in FormatJS and as "0.3%" in ICU']);
});
