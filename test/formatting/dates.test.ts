import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { temporalFunctions } from 'mf2kit/temporal';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { partsOf, run } from './run.js';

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
  (TZ) => {
    const source =
      '.local $d = {|2024-03-10T02:30:00| :datetime} {{{$d} {$d :time} {|2024-05-01| :date}}}';
    const script = `import { MessageFormat } from 'mf2kit'; console.log(new MessageFormat('en', ${JSON.stringify(source)}).format())`;
    const text = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      env: { TZ },
      encoding: 'utf8',
    });
    expect(text).toBe('Mar 10, 2024, 2:30 AM 2:30 AM May 1, 2024\n');
  },
);

test.for([
  [Temporal.PlainDate.from('2024-05-01'), 'May 1, 2024'],
  [Temporal.PlainTime.from('10:00'), '10:00 AM'],
  [Temporal.Instant.from('2024-05-01T10:00Z'), 'May 1, 2024, 10:00 AM'],
])('a bare Temporal value takes the function that fits it: %s', ([d, text]) => {
  expect(run('{$d}', { d }, { functions: temporalFunctions, timeZone: 'UTC' })).toMatchObject({
    text,
    types: [],
  });
  expect(run('{$d}', { d })).toMatchObject({ text: '{$d}', types: ['bad-operand'] });
});
