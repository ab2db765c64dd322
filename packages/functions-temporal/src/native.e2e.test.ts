// Chromium has a Temporal and an Intl.DurationFormat of its own.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../../test/chromium.js';

let browser;
let page;

beforeAll(async () => {
  const contents = `
    import { MessageFormat } from 'mf2kit';
    import { functions } from 'mf2kit/temporal';
    const options = { functions, bidiIsolation: 'none', timeZone: 'UTC' };
    window.format = (locale, source, values) =>
      new MessageFormat(locale, source, options).format(values, (error) => { throw error; });
    window.resolved = (source, values) => {
      let value;
      const peek = (_context, _options, operand) => ((value = operand.valueOf()), { type: 'peek' });
      new MessageFormat('en', source, { functions: { ...functions, peek } }).format(values, () => {});
      return value;
    };`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL('../../..', import.meta.url)) };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
  browser = await launchChromium();
  page = await browser.newPage();
  await page.addScriptTag({ content: text });
});
afterAll(() => browser?.close());

test("the host's Temporal does the work", async () => {
  const isNative = await page.evaluate(
    () =>
      resolved('.local $d = {PT1H :temporal:duration} {{{$d :peek}}}') instanceof Temporal.Duration,
  );
  expect(isNative).toBe(true);
});

test.for([
  ['ZonedDateTime', '2026-03-08T02:30[America/Los_Angeles]', ':time timeZone=input', '3:30 AM'],
  ['Instant', '2026-05-01T10:30Z', ':time', '10:30 AM'],
  ['PlainDate', '2026-04-02[u-ca=hebrew]', ':date', '15 Nisan 5786'],
  ['PlainYearMonth', '2026-04-02[u-ca=hebrew]', ':date', 'Nisan 5786'],
  ['PlainMonthDay', '02-29', ':date', 'Feb 29'],
  ['PlainTime', '17:05', ':time', '5:05 PM'],
  ['PlainDate', '2026-04-02', ':temporal:relative now=2026-04-03', 'yesterday'],
])('a native %s, %s, with %s is %s', async ([type, text, call, expected]) => {
  const actual = await page.evaluate(
    (given) => format('en', `{$x ${given.call}}`, { x: Temporal[given.type].from(given.text) }),
    { type, text, call },
  );
  expect(actual.replace(/\s/g, ' ')).toBe(expected);
});

test.for(['en', 'de', 'fr', 'es', 'pl', 'ru', 'ar-EG', 'he', 'hi', 'ja', 'zh', 'fi', 'da', 'th'])(
  'in %s a duration reads as Intl.DurationFormat has it',
  async (locale) => {
    const durations = [
      'PT1H',
      'PT1H5M9S',
      '-PT30M',
      'P1Y2M3W4DT5H6M7.008S',
      'P2DT1.25S',
      '-P1DT2H',
    ];
    const [ours, hosts] = await page.evaluate(
      (given) => {
        const cases = ['long', 'short', 'narrow', 'digital'].flatMap((style) =>
          given.durations.map((text) => [style, Temporal.Duration.from(text)]),
        );
        return [
          cases.map(([style, x]) =>
            format(given.locale, `{$x :temporal:duration style=${style}}`, { x }),
          ),
          cases.map(([style, x]) => new Intl.DurationFormat(given.locale, { style }).format(x)),
        ];
      },
      { locale, durations },
    );
    expect(ours).toEqual(hosts);
  },
);
