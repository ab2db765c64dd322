import plurals from 'cldr-core/supplemental/plurals.json';
import { MessageFormat } from 'mf2kit';
import { beforeAll, describe, expect, test } from 'vitest';
import { formatjsFunctions } from '../formatjs.js';

const rules = plurals.supplemental['plurals-type-cardinal'];
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** CLDR's samples in compact notation, such as 1.1c6, by language and category. */
const samples = Object.entries(rules).flatMap(([locale, byCategory]) =>
  Object.entries(byCategory).flatMap(([key, rule]) =>
    (rule.match(/[\d.]+c\d+/g) ?? []).map((sample) => [locale, sample, key.split('-').pop()]),
  ),
);

/** CLDR's rule for a number that is shown as `digits` times ten to the `exponent`. */
function categoryByRule(locale, digits, exponent) {
  const [whole, shown = ''] = digits.split('.');
  const i = whole + shown.slice(0, exponent).padEnd(exponent, '0');
  const f = shown.slice(exponent);
  const t = f.replace(/0+$/, '');
  const operands = { n: +`${i}.${f}`, i: +i, v: f.length, w: t.length, f: +f, t: +t, e: exponent };
  const holds = (relation) => {
    const [, name, modulus, not, list] = /(\w)(?: % (\d+))? (!?)= (\S+)/.exec(relation);
    const value = modulus ? operands[name] % modulus : operands[name];
    const isIn = list.split(',').some((range) => {
      const [low, high = low] = range.split('..');
      return Number.isInteger(value) && value >= +low && value <= +high;
    });
    return isIn !== !!not;
  };
  return CATEGORIES.find((category) => {
    const rule = rules[locale][`pluralRule-count-${category}`]?.split('@')[0].trim();
    return rule === '' || rule?.split(' or ').some((all) => all.split(' and ').every(holds));
  });
}

const LANGUAGES =
  'ar be br cs cy da en es fr ga he hi is it ja ko lt lv mk pl pt pt-PT ro ru sl sw';

describe.for([
  ["the host's Intl", {}],
  ['FormatJS', formatjsFunctions],
])('on %s', ([, functions]) => {
  const withSamples = Intl.NumberFormat.supportedLocalesOf(
    samples.map(([locale]) => locale),
  ).filter(
    // These have plural rules, but too little else for every engine to ship them.
    (locale) => !/lld|scn/.test(locale),
  );
  beforeAll(async () => {
    for (const name of new Set([...withSamples, ...LANGUAGES.split(' ')])) {
      await import(/* @vite-ignore */ `@formatjs/intl-numberformat/locale-data/${name}.js`);
      await import(/* @vite-ignore */ `@formatjs/intl-pluralrules/locale-data/${name}.js`);
    }
  });

  function compact(locale, options) {
    const variants = CATEGORIES.map((key) => `${key === 'other' ? '*' : key} {{${key}{$n}}}`);
    const source = `.input {$n :number ${options}} .match $n ${variants.join(' ')}`;
    const mf = new MessageFormat(locale, source, { functions, bidiIsolation: 'none' });
    return (n) => {
      const [{ value: category }, { parts }] = mf.formatToParts({ n }, (error) => {
        throw error;
      });
      const text = parts.map(({ value }) => value).join('');
      return { category, parts, text: text.replace(/\s/g, ' ') };
    };
  }

  test.for([
    ['fr', 1e6, 'long', '1 million', 'many'],
    ['fr', 1.2e6, 'long', '1,2 million', 'many'],
    ['fr', 2e6, 'long', '2 millions', 'many'],
    ['fr', 999_999, 'long', '1 million', 'many'],
    ['fr', -1.2e6, 'long', '-1,2 million', 'many'],
    ['fr', 1.5, 'long', '1,5', 'one'],
    ['fr', 0, 'short', '0', 'one'],
    ['fr', 1_200_000n, 'short', '1,2 M', 'many'],
    ['en', 1, 'short', '1', 'one'],
    ['en', 1.04, 'short', '1', 'one'],
    ['en', 1000, 'short', '1K', 'other'],
    ['ru', 1001, 'long', '1 тысяча', 'many'],
    ['ru', 21.4, 'long', '21', 'one'],
    ['pl', 22_002, 'long', '22 tysiące', 'many'],
    ['ja', 12_345, 'short', '1.2万', 'other'],
  ])('in %s, %s %s is "%s", and %s', ([locale, n, display, text, category]) => {
    expect(compact(locale, `intl:compact=${display}`)(n)).toMatchObject({ text, category });
  });

  test('a thousand that is written with no digit is still a thousand', () => {
    expect(compact('fr', 'intl:compact=long')(1000).category).toBe('other');
  });

  test('infinity is other', () => {
    expect(compact('fr', 'intl:compact=short')(Infinity).category).toBe('other');
  });

  test('zeros past the exponent are a fraction', () => {
    const format = compact('ru', 'intl:compact=long minimumSignificantDigits=5');
    expect(format(1000)).toMatchObject({ text: '1,0000 тысячи', category: 'other' });
  });

  test('the rule is that of the locale that is printed', () => {
    expect(compact(['tlh', 'fr'], 'intl:compact=long')(1.2e6).category).toBe('many');
  });

  test.for(withSamples)("CLDR's compact samples for %s", (locale) => {
    for (const [, sample, category] of samples.filter(([own]) => own === locale)) {
      const digits = sample.split('c')[0].split('.')[1]?.length ?? 0;
      const options = `intl:compact=long minimumFractionDigits=${digits} maximumFractionDigits=${digits}`;
      expect(compact(locale, options)(sample.replace('c', 'e')).category, sample).toBe(category);
    }
  });

  const mantissas = [1, 1.04, 1.1, 1.25, 2, 2.1, 3, 5, 9.99, 1.0001, 1.0021];
  const values = [0, 1, 2, 3, 4, 5, 6, 7, 9, 12, 14].flatMap((power) =>
    mantissas.map((mantissa) => Number(`${mantissa}e${power}`)),
  );
  test.for(LANGUAGES.split(' '))("the category in %s is that of CLDR's rule", (locale) => {
    const digitOptions = [
      '',
      'minimumFractionDigits=1',
      'maximumFractionDigits=0 roundingMode=ceil',
      'maximumFractionDigits=4',
      'minimumSignificantDigits=5',
    ];
    const faults = [];
    for (const display of ['short', 'long']) {
      for (const more of digitOptions) {
        const format = compact(`${locale}-u-nu-latn`, `intl:compact=${display} ${more}`);
        for (const n of values) {
          const { category, parts, text } = format(n);
          const digits =
            parts
              .map(({ type, value }) => ({ integer: value, decimal: '.', fraction: value })[type])
              .join('') || '1';
          const exponent = parts.some(({ type }) => type === 'compact')
            ? Math.round(Math.log10(n / digits))
            : 0;
          const expected = categoryByRule(locale, digits, exponent);
          if (category !== expected)
            faults.push(`${n} ${more}: ${text} is ${expected}, not ${category}`);
        }
      }
    }
    expect(faults).toEqual([]);
  });
});
