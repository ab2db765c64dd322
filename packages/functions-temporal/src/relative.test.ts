import { Temporal as Other } from '@js-temporal/polyfill';
import { MessageFormat } from 'mf2kit';
import { afterEach, expect, test, vi } from 'vitest';
import { temporalFunctions } from './index.js';
import { run } from './test-support/run.js';

// A Thursday.
const NOW = '2026-01-15T12:00Z';
const relative = (x, options = '', settings = {}, now = NOW) =>
  run(`{$x :temporal:relative now=$now ${options}}`, { x, now }, settings);

afterEach(() => void vi.useRealTimers());

test.for([
  [NOW, '', 'now'],
  ['2026-01-15T11:59:01Z', '', '59 seconds ago'],
  ['2026-01-15T12:01Z', '', 'in 1 minute'],
  ['2026-01-15T12:59:59Z', '', 'in 59 minutes'],
  ['2026-01-14T12:00:01Z', '', '23 hours ago'],
  ['2026-01-14T12:00Z', '', 'yesterday'],
  ['2026-01-13T23:00Z', '', '2 days ago'],
  ['2026-01-18T01:00Z', '', 'in 3 days'],
  ['2026-01-15', '', 'today'],
  ['2026-01-16', '', 'tomorrow'],
  ['2026-01-16', 'numeric=always', 'in 1 day'],
  ['2026-01-22', '', 'next week'],
  ['2026-01-27', '', 'in 1 week'],
  ['2026-02-14', '', 'in 4 weeks'],
  ['2026-02-15', '', 'next month'],
  ['2026-03-10', '', 'in 1 month'],
  ['2025-01-10', '', 'last year'],
  ['2024-12-15', '', '1 year ago'],
  ['2025-12-31', 'unit=year', 'last year'],
  ['2025-12-31', 'unit=quarter', 'last quarter'],
  ['2026-01-31', 'unit=month', 'this month'],
  ['2026-01-14T23:59Z', 'unit=day', 'yesterday'],
  ['2026-01-17T12:00Z', 'unit=hour style=short', 'in 48 hr.'],
  ['2026-01-15T16:00Z', 'unit=day timeZone=|Asia/Tokyo|', 'tomorrow'],
  ['2026-01-16T01:00+09:00', 'unit=day timeZone=input', 'tomorrow'],
  ['2026-01-15T22:00', 'timeZone=|Asia/Tokyo|', 'in 1 hour'],
  ['2026-01-15T13:00', 'timeZone=input', 'in 1 hour !bad-operand'],
  ['2026-01-15T13:00Z', 'timeZone=|Mars/Olympus|', 'in 1 hour !bad-option'],
  [new Date('2026-01-15T09:00Z'), '', '3 hours ago'],
  [Date.parse('2026-01-15T09:00Z'), '', '3 hours ago'],
  [Other.PlainDate.from('2026-01-14[u-ca=hebrew]'), '', 'yesterday'],
  ['P3D', '', 'in 3 days'],
  [{ days: -1 }, '', 'yesterday'],
  [{ days: 0 }, 'unit=day', 'today'],
  [{ minutes: 90 }, '', 'in 90 minutes'],
  ['PT1H30M', '', 'in 1 hour'],
  ['PT13H', 'unit=day', 'tomorrow'],
  [{ milliseconds: -5000 }, '', '5 seconds ago'],
  [{ years: 999_999, days: 1 }, '', '{$x} !bad-operand'],
  [Other.PlainTime.from('10:00'), '', '{$x} !bad-operand'],
  ['2026-01', '', '{$x} !bad-operand'],
  ['soon', '', '{$x} !bad-operand'],
])('%j with "%s" is %s', ([x, options, expected]) => {
  expect(relative(x, options)).toBe(expected);
});

test.for([
  ['en-US', 'next week'],
  ['en-GB', 'this week'],
])('in %s, Sunday is %s', ([locale, expected]) => {
  expect(relative('2026-01-18', 'unit=week', { locale })).toBe(expected);
});

test("the language's own words are used", () => {
  expect(relative('2026-01-13', '', { locale: 'de' })).toBe('vorgestern');
  expect(relative('2026-01-20', '', { locale: 'pl' })).toBe('za 5 dni');
});

test.for([
  ['a day of 23 hours', '2026-03-07T12:00', '2026-03-08T12:00', 'in 23 hours'],
  ['a day of 25 hours', '2026-11-01T00:00', '2026-11-01T23:30', 'today'],
  ['across a gap', '2026-03-08T01:30', '2026-03-08T03:00', 'in 30 minutes'],
])('daylight saving time: %s', ([, now, x, expected]) => {
  expect(relative(x, '', { timeZone: 'America/Los_Angeles' }, now)).toBe(expected);
});

test('without the option now, each call reads the clock', () => {
  const mf = new MessageFormat('en', '{$x :temporal:relative}', { functions: temporalFunctions });
  vi.useFakeTimers({ now: new Date(NOW), toFake: ['Date'] });
  expect(mf.format({ x: NOW })).toBe('now');
  vi.setSystemTime(Date.parse(NOW) + 120_000);
  expect(mf.format({ x: NOW })).toBe('2 minutes ago');
});

test.for([
  ['2026-01-12', 'Expired 3 days ago'],
  ['2026-01-15', 'Last day'],
  ['2026-01-16', 'Expires tomorrow'],
])('the tense of %s selects: %s', ([x, expected]) => {
  const source = `.input {$x :temporal:relative now=$now} .match $x
    past {{Expired {$x}}} present {{Last day}} * {{Expires {$x}}}`;
  expect(run(source, { x, now: NOW })).toBe(expected);
});

test('a later expression gets the date, and inherits the present moment', () => {
  const source = `.input {$x :temporal:relative now=$now}
    {{{$x}, {$x :temporal:relative unit=hour}, {$x :date}, {$x}}}`;
  expect(run(source, { x: new Date('2026-01-17T12:00Z'), now: NOW })).toBe(
    'in 2 days, in 48 hours, Jan 17, 2026, in 2 days',
  );
});
