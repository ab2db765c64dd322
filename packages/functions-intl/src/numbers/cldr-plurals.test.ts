import ordinals from 'cldr-core/supplemental/ordinals.json';
import plurals from 'cldr-core/supplemental/plurals.json';
import { MessageFormat } from 'mf2kit';
import { expect, test } from 'vitest';

/** A rule's samples, with each range such as `0.0~1.5` written out, but for the compact ones. */
function samplesOf(rule) {
  const listed = rule
    .slice(rule.indexOf('@'))
    .match(/[\d.~ce]+(?=,|\s|$)/g)
    .filter((sample) => /^[\d.~]+$/.test(sample));
  return listed.flatMap((sample) => {
    const [first, last = first] = sample.split('~');
    const places = first.split('.')[1]?.length ?? 0;
    const [from, to] = [first, last].map((text) => Number(text.replace('.', '')));
    return Array.from({ length: to - from + 1 }, (_, step) =>
      ((from + step) / 10 ** places).toFixed(places),
    );
  });
}

const VARIANTS = ['zero', 'one', 'two', 'few', 'many', 'other', '*']
  .map((key) => `${key} {{${key}}}`)
  .join(' ');
const ruleSets = [
  ['plural', plurals.supplemental['plurals-type-cardinal']],
  ['ordinal', ordinals.supplemental['plurals-type-ordinal']],
].flatMap(([select, byLocale]) =>
  Object.entries(byLocale)
    .filter(([locale]) => Intl.PluralRules.supportedLocalesOf(locale).length > 0)
    .map(([locale, rules]) => [locale, select, rules]),
);

test("the host knows most of CLDR's locales", () => {
  expect(ruleSets.length).toBeGreaterThan(250);
});

test.for(ruleSets)('%s, %s: every sample selects its category', ([locale, select, rules]) => {
  const wrong = [];
  for (const [name, rule] of Object.entries(rules)) {
    const category = name.replace('pluralRule-count-', '');
    expect(samplesOf(rule)).not.toEqual([]);
    for (const sample of samplesOf(rule)) {
      const places = sample.split('.')[1]?.length;
      const digits = places ? `minimumFractionDigits=${places}` : '';
      const message = new MessageFormat(
        locale,
        `.input {$n :number select=${select} ${digits}} .match $n ${VARIANTS}`,
      );
      for (const n of places
        ? [sample, Number(sample)]
        : [sample, Number(sample), BigInt(sample)]) {
        if (message.format({ n }) !== category) wrong.push(`${sample} is ${category}`);
      }
    }
  }
  expect(wrong).toEqual([]);
});
