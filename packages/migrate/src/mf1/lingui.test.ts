import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertMF1, fromMF1 } from '../index.js';
import { thrownBy, verifying } from '../test-support/format.js';
import { renderConverted, renderLingui } from '../test-support/lingui.js';
import { verifyMF1 } from '../verify/mf1.js';

const lingui = { dialect: 'lingui' };

function expectSameAsLingui(source, values, locale = 'de') {
  const conversion = convertMF1(source, { ...lingui, locale });
  expect(renderConverted(conversion.text, values, locale)).toBe(
    renderLingui(source, values, locale),
  );
  expect(verifyMF1(source, conversion, verifying(locale, lingui)).differences).toEqual([]);
}

test.for([
  ['Read <0>this</0>', 'Read {#_0}this{/_0}'],
  ['a<1/>b', 'a{#_1 /}b'],
  ['<link>{0}</link><br/>', '{#link}{$_0 :string}{/link}{#br /}'],
])('%s is %s', ([source, text]) => {
  expect(convertMF1(source, lingui).text).toBe(text);
});

test('a data model keeps the number as the name of a tag', () => {
  expect(fromMF1('<0/>', lingui).pattern).toEqual([
    { type: 'markup', kind: 'standalone', name: '0' },
  ]);
});

test('without the dialect, a numbered tag names it', () => {
  expect(thrownBy(() => convertMF1('Read <0>this</0>')).suggestion).toContain('"lingui"');
  expect(convertMF1('a<1/>b').notes[0].message).toContain('"lingui"');
});

test.for([
  "l'{n} and",
  "l'{n}' it''s '<0>'a'</0>' '#'",
  "{n, plural, other {'#' # l'# x}}",
  '<0>{n, plural, one {a</0>} other {b</0>}}',
  '<0>a<1>b</0></1> <0><0>a</0></0> <0>',
  '<a href="x">a</a> <br /> <a_b>x</a_b>',
  '{n, plural, offset:1 =1 {one} one {o #} other {#}}',
  '{g, select, a {A}}|{n, select, b {B}}',
  'caf\\u00e9 \\x41',
  '{n, number} {n, number, percent}',
  '{d, date} {d, date, short} {d, date, medium} {d, date, long} {d, date, full} {d, date, default}',
  '{d, time} {d, time, short} {d, time, long} {d, date, ::yMMMM}',
])('%s prints what Lingui prints', (source) => {
  for (const locale of ['en', 'de'])
    for (const n of [1, 2, 1234.5])
      expectSameAsLingui(source, { n, g: 'a', d: 1_709_629_445_000 }, locale);
});

test('a plural with no other case is broken, as Lingui fails on it', () => {
  expect(thrownBy(() => convertMF1('{n, plural, one {a}}', lingui)).reason).toContain('"other"');
});

test('any mix of apostrophes, tags and values prints what Lingui prints', () => {
  const piece = fc.constantFrom(
    'a',
    ' ',
    "'",
    "''",
    "'{'",
    '#',
    '{n}',
    '<0>',
    '</0>',
    '<1>',
    '</1>',
    '<b/>',
    '<',
    '>',
  );
  const text = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
  const source = fc.oneof(
    text,
    // The space keeps a last apostrophe from quoting the brace.
    fc.tuple(text, text).map(([a, b]) => `${a} {n, plural, one {${b} } other {x}}`),
  );
  let compared = 0;
  fc.assert(
    fc.property(source, (each) => {
      try {
        convertMF1(each, lingui);
      } catch {
        return;
      }
      compared++;
      expectSameAsLingui(`>${each}`, { n: 1, x: 2, a: 3 });
    }),
    { numRuns: 500 },
  );
  expect(compared).toBeGreaterThan(350);
});
