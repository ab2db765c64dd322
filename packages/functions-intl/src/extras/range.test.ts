import ranges from 'cldr-core/supplemental/pluralRanges.json';
import { Temporal } from 'temporal-polyfill/full';
import { describe, expect, test } from 'vitest';
import { categoryMessage, partsOf, run } from './test-support/run.js';

describe('numbers', () => {
  test.for([
    ['en', [3, 5], '', '3–5'],
    ['de', ['1000.5', 2000n], '', '1.000,5–2.000'],
    ['en', [5, 5], '', '5'],
    ['en', [4.9, 5.1], 'maximumFractionDigits=0', '~5'],
    ['en', [3, 5], 'unit=kilometer', '3–5 km'],
    ['en', [3, 5], 'currency=eur maximumFractionDigits=0', '€3 – €5'],
    ['en', [1200, 5e6], 'intl:compact=short', '1.2K – 5M'],
    ['en', [1000, 2000], 'useGrouping=never', '1000–2000'],
    ['en', [3, 5], 'minimumFractionDigits=3 maximumFractionDigits=1', '3–5 !bad-option'],
    ['en', [3, 5], 'currency=euro', '{$x} !bad-option'],
    ['en', [3, 5], 'currency=EUR unit=meter', '{$x} !bad-option'],
    ['en', [3, 5], 'unit=furlong', '{$x} !unsupported-operation'],
    ['en', [3], '', '{$x} !bad-operand'],
    ['en', [3, 4, 5], '', '{$x} !bad-operand'],
    ['en', [3, NaN], '', '{$x} !bad-operand'],
    ['en', [3, new Date(0)], '', '{$x} !bad-operand'],
    ['en', 3, '', '{$x} !bad-operand'],
  ])('in %s, %o with "%s" is %s', ([locale, x, options, expected]) => {
    expect(run(`{$x :intl:range ${options}}`, { x }, { locale })).toBe(expected);
  });

  test('a later expression inherits the options', () => {
    const source = '.input {$x :intl:range unit=day} {{{$x :intl:range unitDisplay=long}}}';
    expect(run(source, { x: [1, 2] })).toBe('1–2 days');
  });

  test('parts say which end they belong to', () => {
    expect(partsOf('{$x :intl:range}', { x: [3, 5] })[0].parts).toEqual([
      { type: 'integer', value: '3', source: 'startRange' },
      { type: 'literal', value: '–', source: 'shared' },
      { type: 'integer', value: '5', source: 'endRange' },
    ]);
  });
});

describe('the plural category', () => {
  test.for([
    ['en', [0, 1], '', 'other'],
    ['en', [1, 1], '', 'one'],
    ['en', [0.9, 1.1], 'maximumFractionDigits=0', 'one'],
    ['fr', [0, 1], '', 'one'],
    ['fr', [0, 1.9], 'maximumFractionDigits=0 roundingMode=floor', 'one'],
    ['fr', [1000, 1.2e6], 'intl:compact=long', 'many'],
    ['ru', [1, 21], '', 'one'],
    ['ru', [1, 21], 'currency=RUB', 'other'],
    ['sl', [2, 101], '', 'few'],
  ])('in %s, of %j with "%s" is %s', ([locale, x, options, expected]) => {
    expect(run(categoryMessage(`:intl:range ${options}`), { x }, { locale })).toBe(expected);
  });

  const samples = [0, 0.5, 1, 1.5, 2, 3, 5, 6, 7, 11, 20, 21, 22, 100, 101, 102, 103, 111, 1000];
  const languages = Intl.NumberFormat.supportedLocalesOf(Object.keys(ranges.supplemental.plurals));
  test.for(languages)("is CLDR's in %s", (locale) => {
    const rules = new Intl.PluralRules(locale);
    const pairs = new Map();
    for (const start of samples) {
      for (const end of samples.filter((each) => each > start))
        pairs.set(`pluralRange-start-${rules.select(start)}-end-${rules.select(end)}`, [
          start,
          end,
        ]);
    }
    for (const [key, x] of pairs) {
      const expected = ranges.supplemental.plurals[locale][key] ?? rules.select(x[1]);
      expect(run(categoryMessage(':intl:range'), { x }, { locale }), key).toBe(expected);
    }
  });

  test('dates have none', () => {
    const x = ['2026-05-01', '2026-05-03'];
    expect(run(categoryMessage(':intl:range'), { x })).toBe('other !bad-selector');
  });
});

describe('dates', () => {
  const days = ['2026-05-01', '2026-05-03'];
  const moments = [new Date('2026-05-01T08:00Z'), new Date('2026-05-01T10:30Z')];
  const readings = ['2026-03-08T02:30', '2026-03-08T04:00'];
  test.for([
    [days, '', 'May 1 – 3, 2026'],
    [days, 'timeZone=|Pacific/Honolulu|', 'May 1 – 3, 2026'],
    [days, 'fields=month-day length=short', '5/1 – 5/3'],
    [days, 'calendar=martian', 'May 1 – 3, 2026 !unsupported-operation'],
    [days.map((day) => Temporal.PlainDate.from(day).withCalendar('hebrew')), '', 'May 1 – 3, 2026'],
    [
      readings.map((time) => Temporal.PlainDateTime.from(time)),
      'precision=minute',
      '2:30 – 4:00 AM',
    ],
    [
      readings.map((time) => Temporal.ZonedDateTime.from(`${time}[Asia/Tokyo]`)),
      'precision=minute timeZone=input',
      '2:30 – 4:00 AM',
    ],
    [
      moments.map((date) => Temporal.Instant.from(date.toJSON())),
      'precision=minute',
      '8:00 – 10:30 AM',
    ],
    [readings.map((time) => Temporal.PlainTime.from(time)), '', '{$x} !bad-operand'],
    [moments, '', 'May 1, 2026'],
    [moments, 'precision=minute', '8:00 – 10:30 AM'],
    [moments, 'precision=minute length=medium', 'May 1, 2026, 8:00 – 10:30 AM'],
    [moments, 'precision=minute hour12=false timeZone=|Asia/Tokyo|', '17:00 – 19:30'],
    [moments, 'timeZone=|+05:45| timeZoneStyle=short', '1:45 – 4:15 PM GMT+5:45'],
    [moments, 'timeZone=|-03:00| timeZoneStyle=short', '5:00 – 7:30 AM GMT-3'],
    [moments, 'precision=minute timeZone=|Mars/Olympus|', '8:00 – 10:30 AM !bad-option'],
    [['2026-05-01T09:00+09:00', '2026-05-01T01:00Z'], 'precision=hour timeZone=input', '9 – 10 AM'],
    [readings, 'precision=minute timeZone=|America/Los_Angeles|', '2:30 – 4:00 AM'],
    [readings, 'timeZoneStyle=short timeZone=|Europe/London|', '2:30 – 4:00 AM GMT'],
    [readings, 'precision=minute timeZone=input', '2:30 – 4:00 AM !bad-operand'],
    [[days[0], moments[1]], '', '{$x} !bad-operand'],
    [[days[0], '2026-02-30'], '', '{$x} !bad-operand'],
  ])('%j with "%s" is %s', ([x, options, expected]) => {
    expect(run(`{$x :intl:range ${options}}`, { x })).toBe(expected);
  });

  test("the message's zone is the default", () => {
    expect(run('{$x :intl:range}', { x: moments }, { timeZone: 'Pacific/Honolulu' })).toBe(
      'Apr 30 – May 1, 2026',
    );
  });
});

test('a range of times has the plain space that a single time has', () => {
  const [{ parts }] = partsOf('{$x :intl:range precision=hour}', {
    x: ['2026-05-01T08:00', '2026-05-01T10:00'],
  });
  expect(parts.map(({ value }) => value).join('')).toMatch(/10 AM$/);
});
