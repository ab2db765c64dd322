import { createCatalog } from 'mf2kit/create-catalog';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';

const zones = Intl.supportedValuesOf('timeZone');
const at = new Date('2026-03-04T15:00Z');

test('each zone has its own time, before and after the cache starts over', () => {
  const catalog = createCatalog({ locales: { en: { at: '{$at :time}' } }, bidiIsolation: 'none' });
  const translators = zones.map((timeZone) => catalog.get('en', { timeZone }));
  const expected = zones.map((timeZone) =>
    at.toLocaleTimeString('en', { timeZone, hour: 'numeric', minute: 'numeric' }),
  );
  for (let round = 0; round < 2; round++)
    expect(translators.map(({ format }) => format('at', { at }))).toEqual(expected);
});

test('memory is flat over time zones, even while the translators are held', () => {
  setFlagsFromString('--expose-gc');
  const gc = runInNewContext('gc');
  const heapUsed = () => (gc(), process.memoryUsage().heapUsed);
  const ids = Array.from({ length: 500 }, (_, index) => `m${index}`);
  const en = Object.fromEntries(ids.map((id) => [id, `${id} {$n :number} on {$at :date}`]));
  const catalog = createCatalog({ locales: { en } });
  const before = heapUsed();
  const translators = zones.slice(0, 60).map((timeZone) => catalog.get('en', { timeZone }));
  for (const { format } of translators) for (const id of ids) format(id, { n: 1, at });
  // Without a bound, this takes 2 MB for each zone.
  expect(heapUsed() - before).toBeLessThan(20e6);
  expect(translators[0].has('m0')).toBe(true);
}, 60_000);
