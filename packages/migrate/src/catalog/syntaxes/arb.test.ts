import { expect, test } from 'vitest';
import { catalogWith, rulesOf } from '../../test-support/catalog.js';

const arb = (message, x) => ({
  '@@locale': 'en',
  a: message,
  '@a': { description: 'Not {x}', placeholders: { x } },
});

test.for([
  [{ type: 'String' }, '{$x :string}'],
  [{ type: 'int', format: 'decimalPattern' }, '{$x :number}'],
  [{ type: 'double', format: 'percentPattern' }, '{$x :percent}'],
  [{ type: 'DateTime', format: 'yMMMMd' }, '{$x :date length=long}'],
  [{ type: 'DateTime', format: 'yMd+jm' }, '{$x :datetime dateLength=short}'],
  [
    {
      type: 'num',
      format: 'simpleCurrency',
      optionalParameters: { name: 'EUR', decimalDigits: 0 },
    },
    '{$x :currency currencyDisplay=narrowSymbol currency=EUR fractionDigits=0}',
  ],
])("the source's placeholder %j gives every locale %s", async ([placeholder, expected]) => {
  const catalog = catalogWith({ 'en.arb': arb('{x}', placeholder), 'de.arb': { a: '{x}!' } });
  const result = await catalog.convert({ from: 'mf1', verify: true });
  expect([
    JSON.parse(catalog.text('en.arb')),
    JSON.parse(catalog.text('de.arb')),
    rulesOf(result),
  ]).toEqual([arb(expected, placeholder), { a: `${expected}!` }, []]);
});

test.for([
  { type: 'DateTime', format: 'dd.MM.yyyy' },
  { type: 'DateTime', format: 'yQQQ' },
  { type: 'int', format: 'currency' },
  { type: 'int', format: 'scientificPattern' },
])('a format that MF2 cannot say is reported: %j', async (placeholder) => {
  const result = await catalogWith({ 'en.arb': arb('{x}', placeholder) }).convert({ from: 'mf1' });
  expect([result.counts.exact, result.diagnostics.length]).toEqual([0, 1]);
});

test.for([
  ['ru', '{n, plural, =1{a} few{b} other{c}}', ['also takes =1 for 21']],
  ['ru', '{n, plural, =1{a} one{b} other{c}}', []],
  ['en', '{n, plural, =0{a} =1{b} other{c}}', []],
  ['en', '{n, plural, zero{a} one{b} other{c}}', ['takes zero for the number 0']],
  ['en', "it''s", ['use-escaping']],
])("Flutter's own reading is reported in %s for %s", async ([locale, a, expected]) => {
  const { diagnostics } = await catalogWith({ [`app_${locale}.arb`]: { a } }).convert({
    from: 'mf1',
  });
  expect(diagnostics.map(({ message }) => message)).toEqual(
    expected.map((words) => expect.stringContaining(words)),
  );
});
