import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { temporalFunctions } from 'mf2kit/temporal';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { setHostZone } from './dates/test-support/host-zone.js';
import { defineDateFunction, intlDateOptions } from './index.js';
import { MessageFormat, partsOf, run } from '../../runtime/src/test-support/run.js';

const TIME = { hour: 'numeric', minute: 'numeric' };
const DATE = { year: 'numeric', month: 'short', day: 'numeric' };
const moment = new Date('2024-05-01T00:04:05Z');

test.for([
  ['', { ...DATE, ...TIME }],
  [':datetime', { ...DATE, ...TIME }],
  [':date length=long fields=year-month-day-weekday', { ...DATE, month: 'long', weekday: 'long' }],
  [':date length=short', { ...DATE, month: 'numeric' }],
  [':date fields=weekday', { weekday: 'short' }],
  [':date fields=day-weekday', { day: 'numeric', weekday: 'short' }],
  [':date calendar=hebrew', { ...DATE, calendar: 'hebrew' }],
  [':time precision=hour', { hour: 'numeric' }],
  [':time precision=second hour12=false', { ...TIME, second: 'numeric', hourCycle: 'h23' }],
  [':time hour12=true timeZoneStyle=long', { ...TIME, hourCycle: 'h12', timeZoneName: 'long' }],
  [
    ':datetime dateFields=month-day dateLength=long timePrecision=hour',
    { month: 'long', day: 'numeric', hour: 'numeric' },
  ],
])('{$d %s} prints as Intl does', ([call, fields]) => {
  for (const locale of ['en', 'de', 'ja', 'ar-EG']) {
    const text = new Intl.DateTimeFormat(locale, { ...fields, timeZone: 'UTC' }).format(moment);
    const options = { locale, timeZone: 'UTC' };
    expect(run(`{$d ${call}}`, { d: moment }, options)).toMatchObject({ text, types: [] });
    expect(
      partsOf(`{$d ${call}}`, { d: moment }, options)[0]
        .parts.map(({ value }) => value)
        .join(''),
    ).toBe(text);
  }
});

test.for([
  ['2024-03-10T02:30:00', 'timeZone=|America/Los_Angeles|', '2:30 AM'],
  ['2024-03-10T01:59:00', 'timeZone=|America/Los_Angeles| timeZoneStyle=short', '1:59 AM PST'],
  ['2024-03-10T03:00:00', 'timeZone=|America/Los_Angeles| timeZoneStyle=short', '3:00 AM PDT'],
  ['2024-11-03T01:30:00', 'timeZone=|America/Los_Angeles| timeZoneStyle=short', '1:30 AM PDT'],
  ['2024-11-03T02:00:00', 'timeZone=|America/Los_Angeles| timeZoneStyle=short', '2:00 AM PST'],
  ['2024-05-01T10:00:00', 'timeZone=|+05:45| timeZoneStyle=short', '10:00 AM GMT+5:45'],
  ['2024-05-01T10:00:00-07:00', 'timeZone=input timeZoneStyle=long', '10:00 AM GMT-07:00'],
  ['2024-05-01T10:00:00Z', 'timeZone=input timeZoneStyle=short', '10:00 AM UTC'],
  ['2024-05-01T10:00:00Z', 'timeZone=|-00:30|', '9:30 AM'],
  ['2024-05-01T10:00:00Z', 'timeZone=|+00:00|', '10:00 AM'],
  ['2024-05-01T10:00:00Z', 'timeZone=|-23:00|', '11:00 AM'],
  ['2024-05-01T10:00:00.123456+02:00', 'timeZone=UTC', '8:00 AM'],
])('%s with %s is %s', ([d, options, text]) => {
  expect(run(`{$d :time ${options}}`, { d }, { timeZone: 'Asia/Tokyo' })).toMatchObject({
    text,
    types: [],
  });
});

test('an offset prints as a named zone with that offset does', () => {
  const zones = {
    '+05:45': 'Asia/Kathmandu',
    '-03:30': 'America/St_Johns',
    '+13:45': 'Pacific/Chatham',
    '+09:00': 'Asia/Tokyo',
    '-11:00': 'Pacific/Niue',
  };
  const d = new Date('2024-01-15T20:00:00Z');
  fc.assert(
    fc.property(
      fc.constantFrom('en', 'fr', 'fi', 'ar-EG', 'fa', 'he', 'zh', 'bn', 'am'),
      fc.constantFrom(...Object.keys(zones)),
      fc.constantFrom('long', 'short'),
      (locale, offset, style) => {
        const expected = new Intl.DateTimeFormat(locale, {
          ...DATE,
          ...TIME,
          timeZone: zones[offset],
          timeZoneName: `${style}Offset`,
        });
        expect(
          run(`{$d :datetime timeZone=|${offset}| timeZoneStyle=${style}}`, { d }, { locale }).text,
        ).toBe(expected.format(d));
      },
    ),
  );
});

test.for([
  '2023-02-29',
  '2024-04-31',
  '2024-13-01',
  '0000-01-01',
  '2024-05-01T24:00:00',
  '2024-05-01T10:60:00',
  '2024-05-01T10:00:00+25:00',
  '2024-5-1',
  '20240501',
  '2024-05-01T10:00Z00',
  '2024-05-01T10:00:61',
  '1714557600000',
  new Date(NaN),
  9e15,
  8.64e15,
])('%s is a Bad Operand', (d) => {
  expect(run('{$d :datetime}', { d })).toMatchObject({ text: '{$d}', types: ['bad-operand'] });
});

test.for([
  ['2024-02-29', 'Feb 29, 2024'],
  ['0033-04-03', 'Apr 3, 33'],
  [0, 'Jan 1, 1970'],
  [runInNewContext('new Date(0)'), 'Jan 1, 1970'],
])('%s is a date', ([d, text]) => {
  expect(run('{$d :date}', { d }, { timeZone: 'UTC' })).toMatchObject({ text, types: [] });
});

test('an unknown zone is named, and the default one takes its place', () => {
  const { text, errors } = run(
    '{$d :time timeZone=|Mars/Olympus|}',
    { d: moment },
    { timeZone: 'Asia/Tokyo' },
  );
  expect(text).toBe('9:04 AM');
  expect(errors).toMatchObject([
    { type: 'bad-option', message: expect.stringContaining('Mars/Olympus') },
  ]);
  expect(run('{$d :time}', { d: moment }, { timeZone: 'Mars/Olympus' }).types).toEqual([
    'bad-option',
  ]);
});

test.for(['de', 'fr', 'pl', 'en-GB', 'en', 'ja'])(
  'in %s the hour is padded as in its short time',
  (locale) => {
    const d = new Date('2024-05-01T09:04:00Z');
    expect(run('{$d :time}', { d }, { locale, timeZone: 'UTC' }).text).toBe(
      d.toLocaleTimeString(locale, { timeStyle: 'short', timeZone: 'UTC' }),
    );
  },
);

test('an unknown calendar is reported', () => {
  expect(run('{|2024-05-01| :date calendar=martian}')).toMatchObject({
    text: 'May 1, 2024',
    types: ['unsupported-operation'],
  });
});

test('only the override options pass from one function to the next', () => {
  const source =
    '.input {$d :datetime dateLength=long hour12=false timeZone=|Asia/Tokyo|} .local $e = {$d :date} {{{$e} {$e :time}}}';
  expect(run(source, { d: moment }).text).toBe('May 1, 2024 09:04');
});

test.for(['America/Los_Angeles', 'Pacific/Kiritimati'])(
  'nothing without a zone shifts on a host in %s',
  (zone) => {
    setHostZone(zone);
    const source =
      '.local $d = {|2024-03-10T02:30:00| :datetime} {{{$d} {$d :time} {|2024-05-01| :date}}}';
    expect(run(source).text).toBe('Mar 10, 2024, 2:30 AM 2:30 AM May 1, 2024');
    for (const functions of [{}, temporalFunctions]) {
      for (const d of ['2024-01-01', '2024-01-01T00:30+09:00'])
        expect(run('.input {$d :date} {{{$d :string}}}', { d }, { functions }).text).toBe(`${d}`);
    }
  },
);

test("a message follows the host's zone when that changes", () => {
  const message = new MessageFormat('en', '{$d :date} {$d :time} {$d :time timeZoneStyle=short}');
  for (const [zone, text] of [
    ['UTC', 'May 1, 2024 12:04 AM 12:04 AM UTC'],
    ['America/Los_Angeles', 'Apr 30, 2024 5:04 PM 5:04 PM PDT'],
    ['America/Phoenix', 'Apr 30, 2024 5:04 PM 5:04 PM MST'],
    ['America/Denver', 'Apr 30, 2024 6:04 PM 6:04 PM MDT'],
  ]) {
    setHostZone(zone);
    expect(message.format({ d: moment })).toBe(text);
  }
});

test.for([
  ['2024-01-01T12:00:00', 'Asia/Tokyo'],
  ['2024-01-01T12:00:00', '+05:45'],
  ['2024-01-01', 'America/Los_Angeles'],
  ['2024-03-10T02:30:00', 'America/Los_Angeles'],
  ['2024-03-10T03:00:00', 'America/Los_Angeles'],
  ['2024-11-03T01:30:00', 'America/Los_Angeles'],
  ['2024-11-03T02:00:00', 'America/Los_Angeles'],
  ['2024-10-06T02:15:00', 'Australia/Lord_Howe'],
  ['1960-01-01T12:00:00', 'Africa/Monrovia'],
])('%s with timeZone=%s is that moment for a later function', ([d, zone]) => {
  const { epochMilliseconds } = Temporal.PlainDateTime.from(d).toZonedDateTime(zone);
  const fields = { ...DATE, ...TIME, second: 'numeric', timeZone: 'UTC' };
  const source = `.input {$d :datetime timeZone=|${zone}|} {{{$d :datetime timePrecision=second timeZone=UTC}}}`;
  for (const functions of [{}, temporalFunctions]) {
    expect(run(source, { d }, { functions })).toMatchObject({
      text: new Date(epochMilliseconds).toLocaleString('en', fields),
      types: [],
    });
  }
});

test.for([
  ['.input {$d :time} {{{$d :time timeZone=UTC}}}', '2024-01-01T12:00', '12:00 PM'],
  [
    '.input {$d :time timeZone=|+09:00|} {{{$d :time timeZone=input}}}',
    '2024-01-01T12:00',
    '12:00 PM',
  ],
  ['.input {$d :time timeZone=|+09:00|} {{{$d :time timeZone=UTC}}}', '12:00', '12:00 PM'],
  ['.input {$d :date timeZone=|+09:00|} {{{$d :date timeZone=UTC}}}', '2024-01', 'Jan 2024'],
])('%s leaves %s as it is written', ([source, d, text]) => {
  expect(
    run(source, { d }, { functions: temporalFunctions, timeZone: 'Asia/Kolkata' }),
  ).toMatchObject({ text, types: [] });
});

test.for([
  ['2026-03-04T10:00:00+0100', '9:00:00 AM'],
  ['2026-03-04T10:00:00-01', '11:00:00 AM'],
  ['2026-03-04 10:00:00', '10:00:00 AM'],
  ['2026-03-04 10:00:00.123456+00', '10:00:00 AM'],
  ['2026-03-04t10:00:59.999z', '10:00:59 AM'],
])('%s is read as the Temporal functions read it', ([d, time]) => {
  for (const functions of [{}, temporalFunctions]) {
    expect(
      run('{$d :datetime timePrecision=second}', { d }, { functions, timeZone: 'UTC' }),
    ).toMatchObject({ text: `Mar 4, 2026, ${time}`, types: [] });
  }
});

test.for([
  ['en', 'calendar=iso8601'],
  ['en', 'calendar=ISO8601'],
  ['en-u-ca-iso8601', ''],
])('in %s with "%s" the month has its name', ([locale, options]) => {
  expect(run(`{|2024-01-02| :date ${options}}`, {}, { locale })).toMatchObject({
    text: 'Jan 2, 2024',
    types: [],
  });
});

test.for([
  ['intl:fields=year-month length=long', { year: 'numeric', month: 'long' }],
  ['intl:fields=year-month', { year: 'numeric', month: 'short' }],
  ['intl:fields=year-month length=short', { year: 'numeric', month: 'numeric' }],
  ['intl:fields=year fields=weekday', { year: 'numeric' }],
  ['intl:fields=month length=long', { month: 'long' }],
  ['intl:fields=day', { day: 'numeric' }],
])('{$d :date %s} prints as Intl does', ([options, fields]) => {
  for (const locale of ['en', 'pl', 'ja', 'fa']) {
    for (const functions of [{}, temporalFunctions]) {
      expect(run(`{|2026-03-04| :date ${options}}`, {}, { locale, functions }).text).toBe(
        new Date('2026-03-04').toLocaleDateString(locale, { ...fields, timeZone: 'UTC' }),
      );
    }
  }
});

test.for([
  [Temporal.PlainDate.from('2024-05-01'), 'May 1, 2024'],
  [Temporal.PlainDateTime.from('2024-05-01T10:00'), 'May 1, 2024, 10:00 AM'],
  [Temporal.Instant.from('2024-05-01T10:00Z'), 'May 1, 2024, 10:00 AM'],
  [Temporal.ZonedDateTime.from('2024-05-01T19:00[Asia/Tokyo]'), 'May 1, 2024, 10:00 AM'],
  [Temporal.PlainTime.from('10:00'), '10:00 AM'],
  [Temporal.PlainYearMonth.from('2026-03'), 'Mar 2026'],
  [Temporal.PlainMonthDay.from('03-04'), 'Mar 4'],
  [Temporal.Duration.from('PT2H'), '2 hr'],
])('a bare Temporal value needs its package, which the error names: %s', ([d, text]) => {
  expect(run('{$d}', { d }, { functions: temporalFunctions, timeZone: 'UTC' })).toMatchObject({
    text,
    types: [],
  });
  const { errors } = run('{$d}', { d });
  expect(errors).toMatchObject([{ type: 'bad-operand' }]);
  expect(errors[0].message).toMatch(new RegExp(`${d[Symbol.toStringTag]}.*mf2kit/temporal`));
});

test.for(['{$d}', '{$d :date}'])('%s names an invalid Date', (source) => {
  expect(run(source, { d: new Date(NaN) }).errors[0].reason).toMatch(/not an invalid Date$/);
});

test("a date library's values get the same options and text", () => {
  const read = (value) => (value?.millis === undefined ? undefined : new Date(value.millis));
  const functions = { date: defineDateFunction('date', { name: 'date', read }) };
  expect(run('{$d :date length=long timeZone=UTC}', { d: { millis: 0 } }, { functions }).text).toBe(
    'January 1, 1970',
  );
  expect(intlDateOptions('time', { precision: 'hour' })).toEqual({ hour: 'numeric' });
});

test.for(['+00:00', '-00:00'])('the offset %s is named as one, not as UTC', (zone) => {
  expect(run(`{$d :time timeZone=|${zone}| timeZoneStyle=short}`, { d: moment }).text).toMatch(
    / GMT(\+0)?$/,
  );
});
