import { Temporal as Other } from '@js-temporal/polyfill';
import fc from 'fast-check';
import { intlFunctions, MessageFormat } from 'mf2kit';
import { Temporal as Full } from 'temporal-polyfill/full/implementation';
import { describe, expect, test } from 'vitest';
import { temporalFunctions } from './index.js';
import { run } from './test-support/run.js';

const LA = 'America/Los_Angeles';
const inIntl = (locale, options, time) =>
  new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options })
    .format(new Date(time))
    .replace(/\s/g, ' ');
const YMD = { year: 'numeric', month: 'short', day: 'numeric' };

describe.for([
  ['temporal-polyfill', Full],
  ['@js-temporal/polyfill', Other],
])('a value made by %s', ([, T]) => {
  test.for([
    ['Instant', '2026-05-01T10:30Z', ':datetime', 'May 1, 2026, 10:30 AM'],
    ['Instant', '2026-05-01T10:30Z', ':time timeZone=|Asia/Tokyo|', '7:30 PM'],
    ['Instant', '2026-05-01T10:30Z', ':time timeZone=input', '10:30 AM'],
    ['ZonedDateTime', `2026-05-01T20:30[${LA}]`, ':datetime', 'May 2, 2026, 3:30 AM'],
    ['ZonedDateTime', `2026-05-01T20:30[${LA}]`, ':date timeZone=input', 'May 1, 2026'],
    ['ZonedDateTime', '2026-05-01T20:30[+05:45]', ':time timeZone=input', '8:30 PM'],
    ['PlainDateTime', '2026-05-01T23:59:59.999999999', ':time precision=second', '11:59:59 PM'],
    ['PlainDateTime', '2026-05-01T23:30', ':date timeZone=|Asia/Tokyo|', 'May 1, 2026'],
    ['PlainDateTime', '2026-05-01T10:30', ':time timeZone=input', '10:30 AM !bad-operand'],
    ['PlainDate', '2026-05-01', `:date timeZone=|${LA}|`, 'May 1, 2026'],
    ['PlainDate', '2026-05-01', ':datetime', 'May 1, 2026, 12:00 AM'],
    ['PlainDate', '+012026-05-01', ':date', 'May 1, 12026'],
    ['PlainDate', '2026-05-01', ':time', '{$x} !bad-operand'],
    ['PlainTime', '17:05', ':time timeZone=|Asia/Tokyo|', '5:05 PM'],
    ['PlainTime', '17:05', ':time timeZoneStyle=short', '5:05 PM'],
    ['PlainTime', '17:05', ':date', '{$x} !bad-operand'],
    ['PlainTime', '17:05', ':datetime', '{$x} !bad-operand'],
    ['PlainYearMonth', '2026-05', ':date length=long', 'May 2026'],
    ['PlainYearMonth', '2026-05', ':date fields=weekday', '{$x} !bad-operand'],
    ['PlainYearMonth', '2026-05', ':date calendar=hebrew', '{$x} !bad-operand'],
    ['PlainYearMonth', '2026-05', ':datetime', '{$x} !bad-operand'],
    ['PlainMonthDay', '02-29', ':date', 'Feb 29'],
    ['PlainMonthDay', '02-29', ':date fields=month-day-weekday', 'Feb 29'],
    ['PlainMonthDay', '02-29', ':time', '{$x} !bad-operand'],
    ['Duration', 'PT1H', ':time', '{$x} !bad-operand'],
  ])('%s %s with %s is %s', ([type, text, call, expected]) => {
    expect(run(`{$x ${call}}`, { x: T[type].from(text) })).toBe(expected);
  });

  test.for(['hebrew', 'japanese', 'persian', 'buddhist', 'islamic-umalqura'])(
    'keeps its calendar: %s',
    (calendar) => {
      const x = T.PlainDate.from('2026-05-01').withCalendar(calendar);
      const expected = inIntl('en-US', { ...YMD, calendar }, '2026-05-01');
      expect(run('{$x :date}', { x })).toBe(expected);
      expect(run('{$x :date}', { x: x.toZonedDateTime('UTC') })).toBe(expected);
      expect(run('{$x :date}', { x: x.toString() })).toBe(expected);
      expect(run('{$x :date calendar=gregory}', { x })).toBe('May 1, 2026');
    },
  );

  test('shows a month, or a day of the year, in its own calendar', () => {
    const passover = T.PlainDate.from('2026-04-02').withCalendar('hebrew');
    expect(run('{$x :date}', { x: passover.toPlainYearMonth() })).toBe('Nisan 5786');
    expect(run('{$x :date}', { x: passover.toPlainMonthDay() })).toBe('15 Nisan');
  });

  test("an ISO date takes the locale's calendar, which an ISO month cannot", () => {
    const x = T.PlainDate.from('2026-05-01');
    expect(run('{$x :date}', { x }, { locale: 'fa' })).toBe(inIntl('fa', YMD, '2026-05-01'));
    expect(run('{$x :date}', { x: x.toPlainYearMonth() }, { locale: 'fa' })).toBe(
      inIntl('fa', { year: 'numeric', month: 'short', calendar: 'gregory' }, '2026-05-01'),
    );
  });

  test('a declaration keeps its calendar, and what it lacks', () => {
    const x = T.PlainDate.from('2026-04-02[u-ca=hebrew]');
    expect(run('.input {$x :date} {{{$x :date fields=month-day}}}', { x })).toBe('15 Nisan');
    expect(run('.input {$x :date} {{{$x :time}}}', { x })).toBe('{$x} !bad-operand');
  });
});

describe('daylight saving time', () => {
  const zoned = `:time timeZone=input timeZoneStyle=short`;
  test.for([
    ['a gap is skipped', `2026-03-08T02:30[${LA}]`, zoned, '3:30 AM PDT'],
    ['an offset in a gap is kept', `2026-03-08T02:30-08:00[${LA}]`, zoned, '3:30 AM PDT'],
    ['unless the zone is critical', `2026-03-08T02:30-08:00[!${LA}]`, zoned, '{$x} !bad-operand'],
    ['a critical zone that agrees', `2026-03-08T03:30-07:00[!${LA}]`, zoned, '3:30 AM PDT'],
    ['an overlap is the earlier time', `2026-11-01T01:30[${LA}]`, zoned, '1:30 AM PDT'],
    ['an offset picks the later', `2026-11-01T01:30-08:00[${LA}]`, zoned, '1:30 AM PST'],
    ['Z with a zone', `2026-11-01T09:30Z[${LA}]`, zoned, '1:30 AM PST'],
    ['a reading in a gap stays', '2026-03-08T02:30', `:time timeZone=|${LA}|`, '2:30 AM'],
  ])('%s', ([, x, call, expected]) => {
    expect(run(`{$x ${call}}`, { x })).toBe(expected);
  });

  test('a PlainDateTime in a gap stays too', () => {
    const x = Full.PlainDateTime.from('2026-03-08T02:30');
    expect(run('{$x :time}', { x }, { timeZone: LA })).toBe('2:30 AM');
  });
});

describe('strings', () => {
  test.for([
    [`2026-03-08T02:30-08:00[${LA}][u-ca=hebrew]`, ':date timeZone=input', '19 Adar 5786'],
    ['2026-05-01 10:30+0530', ':time timeZone=input', '10:30 AM'],
    ['2026-05-01t10:30z', ':time', '10:30 AM'],
    ['2026-05-01T10-07', ':time', '5:00 PM'],
    ['20260501T103000Z', ':datetime', 'May 1, 2026, 10:30 AM'],
    ['2026-05-01T10:30Z[u-ca=iso8601]', ':date', 'May 1, 2026'],
    ['2026-05-01T10:30[x-note=any]', ':time', '10:30 AM'],
    ['2016-12-31T23:59:60Z', ':time precision=second', '11:59:59 PM'],
    ['2026-05-01', ':time', '12:00 AM'],
    ['17:05', ':time', '5:05 PM'],
    ['T17:05:09.5', ':time precision=second', '5:05:09 PM'],
    ['2026-05', ':date', 'May 2026'],
    ['--12-25', ':date', 'Dec 25'],
  ])('%s with %s is %s', ([x, call, expected]) => {
    expect(run(`{$x ${call}}`, { x })).toBe(expected);
  });

  test.for([
    '',
    'May 5',
    '2026',
    '2026-02-30',
    '2026-13',
    '02-30',
    '17:05',
    '2026-05-01T25:00',
    '2026-05-01T10:30[Mars/Olympus]',
    '2026-05-01[u-ca=klingon]',
    '2026-05-01[u-ca=]',
    '2026-05[u-ca=hebrew]',
    '2026-05-01[!x-note=any]',
    '+275760-09-14',
    `2026-05-01${'[a=b]'.repeat(200_000)}`,
    null,
    true,
    NaN,
    new Date(NaN),
    { year: 2026, month: 5, day: 1 },
  ])('bad operand %#', (x) => {
    expect(run('{$x :date}', { x })).toBe('{$x} !bad-operand');
  });
});

test('an unknown zone is reported once, also for a date with a calendar', () => {
  const x = '2026-04-02T10:00Z[u-ca=hebrew]';
  expect(run('{$x :date timeZone=|Mars/Olympus|}', { x })).toBe('15 Nisan 5786 !bad-option');
});

test('a calendar that the host lacks is reported', () => {
  expect(run('{2026-05-01 :date calendar=martian}')).toBe('May 1, 2026 !unsupported-operation');
});

test('the error for a plain date names the function to use', () => {
  const mf = new MessageFormat('en', '{$x :time}', { functions: temporalFunctions });
  const errors = [];
  mf.format({ x: Full.PlainDate.from('2026-05-01') }, (error) => errors.push(error));
  expect(errors).toMatchObject([
    { reason: 'A Temporal.PlainDate has no time of day', suggestion: 'use :date' },
  ]);
});

describe('swapped for the Intl functions', () => {
  const zones = ['UTC', LA, 'Australia/Lord_Howe', 'Asia/Kathmandu', '+05:30', '-08:00'];
  const option = (name, ...values) =>
    fc.constantFrom('', ...values.map((value) => ` ${name}=|${value}|`));
  const overrides = [
    option('timeZone', 'input', 'No/Where', ...zones),
    option('calendar', 'hebrew', 'japanese'),
  ];
  const fields = ['weekday', 'month-day', 'year-month-day-weekday'];
  const clock = [option('timeZoneStyle', 'long', 'short'), option('hour12', true, false)];
  const call = (name, ...options) =>
    fc.tuple(...options, ...overrides).map((written) => `{$x :${name}${written.join('')}}`);
  const setting = fc.record({
    source: fc.oneof(
      call('date', option('fields', ...fields), option('length', 'long', 'short')),
      call('time', option('precision', 'hour', 'second'), ...clock),
      call('datetime', option('dateFields', ...fields), option('dateLength', 'long'), ...clock),
    ),
    locale: fc.constantFrom('en-US', 'de', 'ar-EG', 'th', 'ja'),
    timeZone: fc.constantFrom(...zones),
  });
  const nearChange = fc
    .tuple(
      fc.constantFrom('2026-03-08T06:00Z', '2026-11-01T05:00Z'),
      fc.integer({ min: -600, max: 600 }),
    )
    .map(([change, minutes]) => new Date(Date.parse(change) + minutes * 60_000));
  const date = fc.oneof(
    nearChange,
    fc.date({ min: new Date('1800'), max: new Date('2200'), noInvalidDate: true }),
  );
  const suffix = fc.constantFrom('', 'Z', '+05:45', '-08:00');

  function outcome(functions, { source, locale, timeZone }, x) {
    const mf = new MessageFormat(locale, source, { functions, timeZone });
    const errors = [];
    const onError = (error) => errors.push(error.type);
    return [mf.format({ x }, onError), mf.formatToParts({ x }, onError), errors];
  }

  test('the text, parts and errors are the same for every input that both accept', () => {
    const operand = fc.oneof(
      date,
      date.map(Number),
      date.map((each) => each.toJSON().slice(0, 10)),
      fc
        .tuple(date, fc.constantFrom(16, 19, 23), suffix)
        .map(([each, length, zone]) => each.toJSON().slice(0, length) + zone),
    );
    fc.assert(
      fc.property(setting, operand, (given, x) => {
        expect(outcome(temporalFunctions, given, x)).toEqual(outcome(intlFunctions, given, x));
      }),
      { numRuns: 300 },
    );
  });

  test('a Temporal value reads as its ISO string does there', () => {
    fc.assert(
      fc.property(setting, date, suffix, fc.constantFrom(Full, Other), (given, each, zone, T) => {
        const text = each.toJSON().slice(0, 23) + zone;
        const x = !zone
          ? T.PlainDateTime.from(text)
          : zone === 'Z'
            ? T.Instant.from(text)
            : T.ZonedDateTime.from(`${text}[${zone}]`);
        expect(outcome(temporalFunctions, given, x)).toEqual(outcome(intlFunctions, given, text));
      }),
      { numRuns: 300 },
    );
  });
});
