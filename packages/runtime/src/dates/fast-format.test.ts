import { execFileSync } from 'node:child_process';
import available from 'cldr-core/availableLocales.json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toFields } from './define.js';
import { datePrinter } from './print.js';

const locales = [
  ...Intl.DateTimeFormat.supportedLocalesOf(available.availableLocales.full),
  'en-u-nu-hanidec',
  'en-u-ca-hebrew',
  'ja-u-ca-japanese',
];
const styles = fc.record({
  fields: fc.constantFrom(
    'weekday',
    'day-weekday',
    'month-day',
    'month-day-weekday',
    'year-month-day',
    'year-month-day-weekday',
  ),
  length: fc.constantFrom('long', 'medium', 'short'),
});
// Few years, so that most texts come from what other dates have taught.
const times = fc.oneof(
  { weight: 20, arbitrary: fc.integer({ min: 1.7e12, max: 1.76e12 }) },
  fc.integer({ min: -9e13, max: 9e13 }),
);

test('in every locale, a date is as Intl prints it', () => {
  expect(locales.length).toBeGreaterThan(500);
  const samples = fc.sample(times, 60);
  const chosen = fc.sample(styles, locales.length);
  locales.forEach((locale, index) => {
    for (const fields of [toFields('date', {}), toFields('date', chosen[index])]) {
      const timeZone = ['UTC', undefined, 'Asia/Tokyo'][index % 3];
      const printer = datePrinter([locale], fields, timeZone);
      const intl = new Intl.DateTimeFormat(locale, { ...fields, timeZone });
      expect(
        samples.filter((time) => printer.format(time, false) !== intl.format(time)),
        `${locale} ${JSON.stringify(fields)}`,
      ).toEqual([]);
    }
  });
});

test.for(['America/Los_Angeles', 'Pacific/Kiritimati', 'Africa/Monrovia'])(
  "on a host in %s, the day is the host's",
  (TZ) => {
    const script = `
    import { datePrinter } from '@mf2kit/runtime/dates';
    const fields = { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' };
    const [printer, intl] = [datePrinter(['en'], fields, undefined), new Intl.DateTimeFormat('en', fields)];
    const times = Array.from({ length: 20000 }, (_, step) => -2.3e12 + step * 345678901);
    console.log(times.filter((time) => printer.format(time, false) !== intl.format(time)).length);`;
    expect(
      execFileSync(process.execPath, ['--input-type=module', '-e', script], {
        env: { TZ },
        encoding: 'utf8',
      }),
    ).toBe('0\n');
  },
);
