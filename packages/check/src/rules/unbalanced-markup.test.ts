import { expect, test } from 'vitest';
import { found } from '../test-support/check.js';

test.for([
  ['markup that is never closed', '{#b}bold', '{#b}'],
  ['a close with no open', 'bold{/b}', '{/b}'],
  ['crossed markup, once', '{#a}{#b}x{/a}{/b}', '{/a}'],
  ['one variant among several', '.input {$s :string} .match $s a {{{#b}{/b}}} * {{{#b}}}', '{#b}'],
])('reports %s', ([, source, text]) => {
  expect(found(source)).toEqual([`unbalanced-markup ${text}`]);
});

test.for([
  ['nested markup', '{#a}{#a}{#b}x{/b}{/a}{/a}'],
  ['standalone markup', '{#br /}'],
])('is quiet about %s', ([, source]) => {
  expect(found(source)).toEqual([]);
});

test('is quiet when a syntax error may have hidden the other half', () => {
  expect(found('{#b}x{/b c}')).toEqual(['syntax-error }']);
});
