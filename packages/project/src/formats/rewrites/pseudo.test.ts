import { parseMessage, stringifyMessage } from '@mf2kit/parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyModel } from '../../../../parser/src/test-support/arbitraries.js';
import { pseudoEdits } from './pseudo.js';

const pseudo = (source, locale) => pseudoEdits([{ id: 'a', source }], locale).edits[0]?.source;
const turned = (word) => `\u200f\u202e${word}\u202c\u200f`;

test.for([
  ['en-XA', 'Save', '[Šáṽé ~~~]'],
  ['en-XA', '', ''],
  ['en-XA', '{$n}', '[{$n}]'],
  ['en-XA', '{#b}\\{a\\}{/b} {|name|}', '[{#b}\\{á\\}{/b} {|name|} ~~~]'],
  ['en-XA', 'a&amp;<br>', '[á&amp;<br> ~~~]'],
  [
    'en-XA',
    '.input {$n :number} .match $n one {{a}} * {{}}',
    '.input {$n :number} .match $n one {{[á~]}} * {{}}',
  ],
  ['en-XB', 'Pay 12 {$n}, café', `${turned('Pay')} 12 {$n}, ${turned('café')}`],
  ['en-XB', 'https://example.com/a b', `https://example.com/a ${turned('b')}`],
])('%s: %j', ([locale, source, expected]) => {
  expect(pseudo(source, locale)).toBe(expected);
});

test('every letter gets an accent, and a long text grows by two fifths', () => {
  const text = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'.repeat(5);
  expect(pseudo(text, 'en-XA')).toMatch(/^\[[^\0-\x7f]{260}[ ~]{104}\]$/);
});

test.for(['en-XA', 'en-XB'])('%s changes only text', (locale) => {
  const withoutText = (source) =>
    JSON.stringify(parseMessage(source), (key, value) =>
      (key === 'pattern' || key === 'value') && Array.isArray(value)
        ? value.filter((part) => typeof part !== 'string')
        : value,
    );
  fc.assert(
    fc.property(anyModel.map(stringifyMessage), (source) => {
      const result = pseudo(source, locale);
      fc.pre(result !== undefined);
      expect(withoutText(result)).toBe(withoutText(source));
    }),
  );
});
