import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { bundle } from './bundle.js';
import { dates, entries, numbers, plurals, withNoIntl } from './expected.js';
import { bundlePackedApp, packedWithIntl } from './packed-app.js';

/**
 * Cuts `Intl` down to what Hermes documents in `doc/IntlAPIs.md`: three classes of the 2020 edition
 * of ECMA-402, with less on iOS. It runs as text inside the other context.
 */
function cutIntl(platform) {
  const { Collator, DateTimeFormat, NumberFormat, getCanonicalLocales } = Intl;
  const without = (options, names) =>
    Object.fromEntries(Object.entries(options ?? {}).filter(([name]) => !names.test(name)));
  const laterOptions = /^(rounding|trailingZero)/;
  const notOnIos = /^(signDisplay|compactDisplay)$/;

  function CutNumberFormat(locales, given) {
    const options = without(given, laterOptions);
    if (options.useGrouping !== undefined) options.useGrouping = !!options.useGrouping;
    if (options.signDisplay === 'negative') throw new RangeError('Invalid value for signDisplay');
    if (platform === 'iOS' && options.notation === 'compact') delete options.notation;
    const full = new NumberFormat(
      locales,
      platform === 'iOS' ? without(options, notOnIos) : options,
    );
    this.format = (value) => full.format(Number(value));
    this.resolvedOptions = () => without(full.resolvedOptions(), laterOptions);
    if (platform === 'Android') this.formatToParts = (value) => full.formatToParts(Number(value));
  }
  CutNumberFormat.supportedLocalesOf = NumberFormat.supportedLocalesOf;

  function CutDateTimeFormat(locales, options) {
    if (/Offset|Generic/.test(options?.timeZoneName))
      throw new RangeError('Invalid value for timeZoneName');
    return new DateTimeFormat(locales, options);
  }
  CutDateTimeFormat.supportedLocalesOf = DateTimeFormat.supportedLocalesOf;
  delete DateTimeFormat.prototype.formatRange;
  delete DateTimeFormat.prototype.formatRangeToParts;

  globalThis.Intl = {
    Collator,
    DateTimeFormat: CutDateTimeFormat,
    NumberFormat: CutNumberFormat,
    getCanonicalLocales,
  };
}

const scripts = {
  plain: bundle(entries.plain),
  formatjs: bundle(entries.formatjs),
  packed: await bundlePackedApp(),
};

const run = (setUp, script) =>
  new Promise((print) => runInNewContext(`${setUp};\n${script}`, { print })).then(JSON.parse);

const everything = { ...withNoIntl, ...numbers, plurals, dates };

test('with a full Intl, every check holds', async () => {
  expect(await run('', scripts.plain)).toEqual(everything);
});

describe.for(['Android', 'iOS'])('with the Intl of React Native on %s', (platform) => {
  const setUp = `(${cutIntl})('${platform}')`;

  const polyfilled = `{ const { PluralRules } = Intl; ${setUp}; Intl.PluralRules = PluralRules; }`;

  test('an optimised catalogue works with a polyfill of Intl.PluralRules', async () => {
    expect(await run(polyfilled, scripts.packed)).toEqual(packedWithIntl);
  });

  test('all but plurals work, and their error names the way out', async () => {
    expect(await run(setUp, scripts.plain)).toEqual({
      ...everything,
      plurals: expect.stringMatching(/Intl\.PluralRules.*mf2kit\/formatjs/),
    });
  });

  test('everything works with mf2kit/formatjs', async () => {
    expect(await run(setUp, scripts.formatjs)).toEqual(everything);
  });

  test('everything works with a polyfill of Intl.PluralRules alone', async () => {
    expect(await run(polyfilled, scripts.plain)).toEqual(everything);
  });
});

describe('with no Intl', () => {
  const setUp = 'delete globalThis.Intl';

  test('text, strings and catalogues work', async () => {
    expect(await run(setUp, scripts.plain)).toMatchObject(withNoIntl);
  });

  test('numbers and plurals work with mf2kit/formatjs', async () => {
    expect(await run(setUp, scripts.formatjs)).toMatchObject({
      ...withNoIntl,
      ...numbers,
      plurals,
    });
  });
});
