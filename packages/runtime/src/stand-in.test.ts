import { parseMessage } from '@mf2kit/parser';
import { Temporal } from 'temporal-polyfill';
import { afterEach, expect, test, vi } from 'vitest';
import { MessageFormat as ModelFormat } from './index.js';
import { MessageFormat } from './test-support/run.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

function outcome(message, v) {
  const types = [];
  const onError = ({ type }) => types.push(type);
  return [message.format({ v }, onError), message.formatToParts({ v }, onError), types];
}

const values = [
  1234.5,
  12n,
  NaN,
  new Date('2024-05-01T23:50:00Z'),
  new Date(NaN),
  Temporal.Instant.from('2024-05-01T23:50:00Z'),
  Temporal.PlainDate.from('2024-05-01'),
  Temporal.PlainDateTime.from('2024-05-01T23:50'),
  Temporal.ZonedDateTime.from('2024-05-01T23:50[Asia/Tokyo]'),
  Temporal.PlainTime.from('10:00'),
];

test.for([undefined, 'UTC', 'Asia/Tokyo', '+05:30', '-00:30', '-08:00', '+25:00', 'Mars/Olympus'])(
  'with timeZone %s, a bare value is the same with the default functions and with none',
  (timeZone) => {
    for (const locale of ['en', 'fr', 'ar-EG', 'en-u-ca-iso8601']) {
      const bare = new ModelFormat(locale, parseMessage('At {$v}'), { timeZone });
      const full = new MessageFormat(locale, 'At {$v}', { timeZone });
      for (const hostZone of ['Asia/Kathmandu', 'America/Los_Angeles']) {
        vi.stubEnv('TZ', hostZone);
        for (const v of values)
          expect(outcome(bare, v), `${locale} ${v}`).toEqual(outcome(full, v));
      }
    }
  },
);

test.for([
  [Temporal.PlainTime.from('10:00'), Intl, /Temporal\.PlainTime.*mf2kit\/temporal/],
  [1, undefined, /no Intl.*mf2kit\/formatjs/],
])('the error for %s names the package to add', ([v, intl, expected]) => {
  const message = new ModelFormat('en', parseMessage('{$v}'));
  vi.stubGlobal('Intl', intl);
  expect(() =>
    message.format({ v }, (error) => {
      throw error;
    }),
  ).toThrow(expected);
});
