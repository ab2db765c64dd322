import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { MessageFormat } from 'mf2kit';
import { beforeAll, describe, expect, test } from 'vitest';
import { formatjsFunctions } from '../formatjs.js';

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const numbers = (name) => `@formatjs/intl-numberformat/locale-data/${name}.js`;
const plurals = (name) => `@formatjs/intl-pluralrules/locale-data/${name}.js`;
const FILES =
  '.input {$n :number} .match $n one {{{$n} plik}} few {{{$n} pliki}} many {{{$n} plików}} * {{{$n} pliku}}';

describe('in a process of its own', () => {
  /** Bundles the statements, as an app would be, and gives what they pass to `show`. */
  function inProcess(before, statements) {
    const contents = `
      const { MessageFormat } = await import('mf2kit');
      const { formatjsFunctions: functions } = await import('mf2kit/formatjs');
      const shown = [];
      function show(locale, source, n) {
        const mf = new MessageFormat(locale, source, { functions, bidiIsolation: 'none' });
        const text = mf.format({ n }, (error) => shown.push((error.cause ?? error).suggestion));
        shown.push(text.replace(/\\s/g, ' '));
      }
      ${statements}
      console.log(JSON.stringify(shown));`;
    const stdin = { contents, resolveDir: root };
    const [{ text }] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
    const input = `${before}\n${text}`;
    return JSON.parse(execFileSync(process.execPath, ['--input-type=module'], { input }));
  }
  const load = (...files) => files.map((file) => `await import('${file}');`).join('');
  const polish = load(numbers('pl'), plurals('pl'));
  const allSix = `
    for (const n of [1, 2, 5, 1.5]) show('pl', '${FILES}', n);
    show('pl', '{$n :integer}', -12345.5);
    show('pl', '{$n :offset add=1}', 0.1);
    show('pl', '.input {$n :percent} .match $n 50 {{half: {$n}}} * {{}}', 0.5);
    show('pl', '{$n :currency currency=PLN}', 5);
    show('pl', '{$n :unit unit=meter unitDisplay=long}', 5);`;
  const inPolish = [
    '1 plik',
    '2 pliki',
    '5 plików',
    '1,5 pliku',
    '-12 346',
    '1,1',
    'half: 50%',
    '5,00 zł',
    '5 metrów',
  ];

  test.for([
    ['without Intl.NumberFormat and Intl.PluralRules', 'NumberFormat PluralRules'],
    ['nor Intl.Locale, as in Hermes', 'NumberFormat PluralRules Locale ListFormat DisplayNames'],
  ])('it works %s, and with no English data', ([, names]) => {
    const deletions = names.replace(/\w+/g, 'delete Intl.$&;');
    const check = `shown.push(typeof Intl.NumberFormat, typeof Intl.PluralRules);`;
    expect(inProcess(deletions, polish + allSix + check)).toEqual([
      ...inPolish,
      'undefined',
      'undefined',
    ]);
  });

  test('a locale has the numbers of its nearest loaded parent in CLDR', () => {
    const parents = {
      'es-MX': 'es-419',
      'es-MX-u-nu-latn': 'es-419',
      'es-GQ': 'es',
      'es-AR': 'es-AR',
      'pt-AO': 'pt-PT',
      'en-SE': 'en-150',
    };
    const loaded = 'es es-419 es-AR pt pt-PT en en-001 en-150'.split(' ').map(numbers);
    const shows = Object.keys(parents).map(
      (locale) => `show('${locale}', '{$n :currency currency=USD}', 12345.5);`,
    );
    const inDollars = (locale) =>
      (12345.5).toLocaleString(locale, { style: 'currency', currency: 'USD' }).replace(/\s/g, ' ');
    expect(inProcess('', load(...loaded) + shows.join(''))).toEqual(
      Object.values(parents).map(inDollars),
    );
  });

  test("it leaves the host's Intl alone", () => {
    const before = 'const { NumberFormat: host } = Intl; Object.freeze(Intl);';
    expect(inProcess(before, `${polish}${allSix} shown.push(Intl.NumberFormat === host)`)).toEqual([
      ...inPolish,
      true,
    ]);
  });

  const patch = load(
    '@formatjs/intl-pluralrules/polyfill-force.js',
    '@formatjs/intl-numberformat/polyfill-force.js',
  );
  test.for([
    ['before', patch + polish],
    ['after', polish + patch],
  ])('it works in an app that patches Intl %s it loads the data', ([, imports]) => {
    expect(inProcess('', imports + allSix)).toEqual(inPolish);
  });

  test('a missing locale says what to import, and works once that is imported', () => {
    const attempt = `show('pl-PL', '${FILES}', 2);`;
    const steps = [load(numbers('de'), plurals('de')), load(numbers('pl')), load(plurals('pl'))];
    expect(inProcess('', steps.map((step) => step + attempt).join(''))).toEqual([
      `import "${numbers('pl')}" and "${plurals('pl')}"`,
      `import "${numbers('pl')}" and "${plurals('pl')}"`,
      '{$n} pliku',
      `import "${plurals('pl')}"`,
      '2 pliku',
      '2 pliki',
    ]);
  });

  test.for([
    ['en-US', 'en', 'en'],
    ['zh-TW', 'zh-Hant', 'zh'],
    ['zh-CN', 'zh', 'zh'],
    ['sr-Latn-RS', 'sr-Latn', 'sr'],
    ['pt-PT', 'pt-PT', 'pt-PT'],
  ])('the files named for %s are the ones that it needs', ([locale, numberName, pluralName]) => {
    const attempt = `show('${locale}', '{$n :number}', 7);`;
    expect(
      inProcess('', polish + attempt + load(numbers(numberName), plurals(pluralName)) + attempt),
    ).toEqual([`import "${numbers(numberName)}" and "${plurals(pluralName)}"`, '{$n}', '7']);
  });

  test('a later locale of the list stands in, with its own plurals', () => {
    expect(inProcess('', `${polish} show(['tlh', 'pl'], '${FILES}', 2);`)).toEqual(['2 pliki']);
  });
});

describe("beside the host's Intl", () => {
  const locales = [
    'en-US',
    'fr',
    'pl',
    'de-CH',
    'ar-EG',
    'hi',
    'pt-PT',
    'pt-BR',
    'zh-TW',
    'zh',
    'pl-u-nu-arab',
  ];
  beforeAll(async () => {
    for (const name of ['zh-Hant', 'pt-PT', 'en', 'fr', 'pl', 'de-CH', 'ar-EG', 'hi', 'pt', 'zh'])
      await import(numbers(name));
    for (const name of ['fr', 'en', 'pl', 'de', 'ar', 'hi', 'pt-PT', 'pt', 'zh'])
      await import(plurals(name));
  });

  const option = (name, ...values) =>
    fc.constantFrom('', ...values.map((value) => ` ${name}=${value}`));
  const options = fc.tuple(
    option('minimumFractionDigits', 0, 2),
    option('maximumFractionDigits', 0, 1, 4),
    option('maximumSignificantDigits', 2),
    option('roundingMode', 'floor', 'halfEven', 'expand'),
    option('signDisplay', 'exceptZero', 'never'),
    option('useGrouping', 'never'),
    option('trailingZeroDisplay', 'stripIfInteger'),
    option('select', 'ordinal'),
  );
  const value = fc.oneof(
    fc.integer({ min: -5, max: 120 }),
    fc.integer().map((units) => units / 1000),
    fc.constantFrom(
      '100e-2',
      '15000000000000000000e-19',
      '1.50000000000000000000',
      '-0.0e1',
      '0.0120E3',
      '1000000000000000000',
    ),
    fc.bigInt({ min: 0n, max: 10n ** 25n }),
  );

  // Words and symbols change between CLDR's versions, so these are what both must agree on.
  test('it picks the same variant, and prints the same digits', () => {
    const name = fc.constantFrom('number', 'integer', 'percent', 'offset subtract=1');
    fc.assert(
      fc.property(fc.constantFrom(...locales), name, options, value, (locale, called, given, n) => {
        const variants = ['1', 'zero', 'one', 'two', 'few', 'many', '*'].map(
          (key) => `${key} {{${key} {$n}}}`,
        );
        const source = `.input {$n :${called}${given.join('')}} .match $n ${variants.join(' ')}`;
        const [ours, hosts] = [formatjsFunctions, {}].map((functions) => {
          const errors = [];
          const mf = new MessageFormat(locale, source, { functions, bidiIsolation: 'none' });
          const text = mf.format({ n }, (error) => errors.push(error.type));
          return [text.replace(/[^\p{Nd}\w*.,+-]/gu, ''), errors];
        });
        expect(ours).toEqual(hosts);
      }),
      { numRuns: 500 },
    );
  });
});
