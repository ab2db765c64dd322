import { Temporal as Other } from '@js-temporal/polyfill';
import { MessageFormat } from 'mf2kit';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { temporalFunctions } from './index.js';
import { run } from './test-support/run.js';

test.for([
  ['PT1H30M', '', '1 hr, 30 min'],
  ['P1Y2M3W4D', 'style=long', '1 year, 2 months, 3 weeks, 4 days'],
  ['PT1H30M', 'style=narrow', '1h 30m'],
  ['-PT1H30M', '', '-1 hr, 30 min'],
  ['PT1.5S', '', '1 sec, 500 ms'],
  ['PT0S', 'style=long', '0 seconds'],
  ['PT20S', 'smallestUnit=minute', '0 min'],
  ['PT1H5M9S', 'style=digital', '1:05:09'],
  ['-PT30M', 'style=digital', '-0:30:00'],
  ['P2DT1.25S', 'style=digital', '2 days, 0:00:01.25'],
  ['PT90M', '', '90 min'],
  ['PT90M', 'largestUnit=hour', '1 hr, 30 min'],
  ['PT90M', 'style=digital', '1:30:00'],
  ['PT65M9S', 'style=digital largestUnit=minute', '65:09'],
  ['PT100H', 'style=digital', '100:00:00'],
  ['PT1M30S', 'smallestUnit=minute', '2 min'],
  ['PT1M30S', 'smallestUnit=minute roundingMode=trunc', '1 min'],
  ['P45D', 'largestUnit=month relativeTo=2026-02-01', '1 mth, 17 days'],
  ['P1D', 'largestUnit=hour relativeTo=|2026-03-08T00:00[America/Los_Angeles]|', '23 hr'],
  ['P45D', 'largestUnit=month', '45 days !bad-option'],
  ['PT90M', 'largestUnit=second smallestUnit=hour', '90 min !bad-option'],
  ['PT90M', 'style=lonng', '90 min !bad-option'],
  [{ hours: 2, minutes: 1 }, 'style=long', '2 hours, 1 minute'],
  [Temporal.Duration.from({ days: 3 }), '', '3 days'],
  [Other.Duration.from({ days: 3 }), '', '3 days'],
  [5400, 'unit=second largestUnit=hour', '1 hr, 30 min'],
  [3725, 'unit=second style=digital', '1:02:05'],
  [1.1, 'unit=hour', '1 hr, 6 min'],
  [-0.5, 'unit=day', '-12 hr'],
  [0.1 + 0.2, 'unit=second', '300 ms'],
  [1.5, 'unit=year', '1 yr, 6 mths'],
  [0, 'unit=day', '0 days'],
  ['90', 'unit=minute', '90 min'],
])('%j with "%s" is %s', ([x, options, expected]) => {
  expect(run(`{$x :temporal:duration ${options}}`, { x })).toBe(expected);
});

test.for([
  ['pl', 'PT2H5M', 'long', '2 godziny i 5 minut'],
  ['de', 'PT1H1M1S', 'long', '1 Stunde, 1 Minute und 1 Sekunde'],
  ['fi', 'PT1H5M9S', 'digital', '1.05.09'],
  ['ar-EG', 'PT1H5M9S', 'digital', '١:٠٥:٠٩'],
])('in %s, %s %s is %s', ([locale, x, style, expected]) => {
  expect(run(`{$x :temporal:duration style=${style}}`, { x }, { locale })).toBe(expected);
});

test.for([
  ['a number without a unit', 90, ''],
  ['a fraction of a month', 1.5, 'unit=month'],
  ['infinity', Infinity, 'unit=second'],
  ['too long', 1e30, 'unit=second'],
  ['mixed signs', { hours: 1, minutes: -1 }, ''],
  ['no units', { hour: 1 }, ''],
  ['a time of day', Temporal.PlainTime.from('10:00'), ''],
  ['a date', new Date(0), 'unit=second'],
  ['a word', 'Pending', ''],
])('a bad operand: %s', ([, x, options]) => {
  expect(run(`{$x :temporal:duration ${options}}`, { x })).toBe('{$x} !bad-operand');
});

test('a later expression gets the rounded duration and its style', () => {
  const source = `.input {$x :temporal:duration unit=second smallestUnit=minute style=long}
    {{{$x :temporal:duration largestUnit=hour}}}`;
  expect(run(source, { x: 3690 })).toBe('1 hour, 2 minutes');
});

test('each part names its unit', () => {
  const mf = new MessageFormat('en', '{PT1H2M :temporal:duration style=narrow}', {
    functions: temporalFunctions,
  });
  expect(mf.formatToParts()[0]).toMatchObject({
    type: 'duration',
    parts: [
      { type: 'integer', value: '1', unit: 'hour' },
      { type: 'unit', value: 'h', unit: 'hour' },
      { type: 'literal', value: ' ' },
      { type: 'integer', value: '2', unit: 'minute' },
      { type: 'unit', value: 'm', unit: 'minute' },
    ],
  });
});
