import available from 'cldr-core/availableLocales.json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { intlDateOptions } from './options.js';
import { setHostZone } from './test-support/host-zone.js';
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
    for (const fields of [intlDateOptions('date', {}), intlDateOptions('date', chosen[index])]) {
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
  (zone) => {
    setHostZone(zone);
    const day = { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' };
    const times = Array.from({ length: 2000 }, (_, step) => -4.3e12 + step * 3456789011);
    for (const fields of [day, { ...day, hour: 'numeric', minute: 'numeric', second: 'numeric' }]) {
      const printer = datePrinter(['en'], fields, undefined);
      const intl = new Intl.DateTimeFormat('en', { ...fields, timeZone: zone });
      expect(times.filter((time) => printer.format(time, false) !== intl.format(time))).toEqual([]);
    }
  },
);
