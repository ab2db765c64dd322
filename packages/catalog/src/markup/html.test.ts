import fc from 'fast-check';
import { MessageFormat } from 'mf2kit';
import { expect, test } from 'vitest';
import { partsToHtml } from './html.js';

const markup = {
  b: 'strong',
  i: 'em',
  br: 'br',
  link: { tag: 'a', attributes: { href: '/?a&b', download: true, hidden: false, rel: undefined } },
  abbr: ({ title }) => ({ tag: 'abbr', attributes: { title } }),
};

function html(source, values?) {
  const errors = [];
  const onError = (error) => errors.push(error.reason);
  const parts = new MessageFormat('en', source, { bidiIsolation: 'none' }).formatToParts(
    values,
    onError,
  );
  return [partsToHtml(parts, { markup, onError }), ...errors];
}

test.for([
  ['<b> & {$x}', '&lt;b&gt; &amp; &quot;&#39;&lt;'],
  ['{#b}a{#i}b{/i}{/b}{#br/}{#b/}', '<strong>a<em>b</em></strong><br><strong></strong>'],
  ['{#link href=evil onclick=x}a{/link}', '<a href="/?a&amp;b" download>a</a>'],
  ['{#abbr title=$x}a{/abbr}', '<abbr title="&quot;&#39;&lt;">a</abbr>'],
  ['{$url}', 'x:y'],
  ['{#script}a{/script}', 'a', /\{#script\} is not one that the app supplies/],
  ['{#constructor}a{/constructor}', 'a', /not one that the app supplies/],
  ['{#b}a{#x}b{/x}c{/b}d', '<strong>abc</strong>d', /\{#x\}/],
  ['{#b}a', 'a', /\{#b\} is never closed/],
  ['a{/b}', 'a', /\{\/b\} closes nothing/],
  [
    '{#b}a{#i}b{/b}c{/i}',
    '<strong>ab</strong>c',
    /\{#i\} is never closed/,
    /\{\/i\} closes nothing/,
  ],
  ['{#br}a{/br}', '<br>a', /cannot have content/],
  ['{$object}', '{\ufffd}', /has no text/],
  ['{$absent}', '{$absent}', /no value/],
])('%s', ([source, expected, ...errors]) => {
  const values = { x: '"\'<', url: new URL('x:y'), object: {} };
  expect(html(source, values)).toEqual([
    expected,
    ...errors.map((each) => expect.stringMatching(each)),
  ]);
});

test('any markup keeps all of its text, in elements that are supplied and balanced', () => {
  const pieces = [
    'x',
    'y',
    '{#b}',
    '{/b}',
    '{#i}',
    '{/i}',
    '{#p}',
    '{/p}',
    '{#br}',
    '{/br}',
    '{#b/}',
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), size: 'medium' }), (source) => {
      let [rest] = html(source);
      for (let before; before !== rest;) {
        before = rest;
        rest = rest.replace(/<br>|<(strong|em)>([xy]*)<\/\1>/g, '$2');
      }
      expect(rest).toBe(source.replace(/\{.*?\}/g, ''));
    }),
  );
});
