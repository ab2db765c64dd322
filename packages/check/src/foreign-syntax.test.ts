import { expect, test } from 'vitest';
import { found, functions, only } from './test-support/check.js';
import { createMessageChecker } from './with-converter.js';

test.for([
  ['{n, plural, one {# Tag} andere {# Tage}}', 'no "other" case'],
  ['{a, plural, one {x} autre {y}} {b, plural, one {x} other {y}}', 'no "other" case'],
  ['{n, flertal, en {# dag} andre {# dage}}', '"flertal"'],
  ['{n, plural, one {dia} other {{n} dies}', 'not closed'],
])('%s gets the reason why it does not convert, and no advice to convert it', ([source, cause]) => {
  const { diagnostics } = createMessageChecker({ functions }).check(source, 'en');
  expect(diagnostics).toHaveLength(1);
  const { rule, message, suggestion = '' } = diagnostics[0];
  expect([rule, message]).toEqual(['syntax-error', expect.stringContaining(cause)]);
  expect(suggestion).not.toContain('mf2 convert');
});

test.for([
  ['{n, plural, one {# day} other {# days}}', '--from mf1'],
  ['{n, plural, one {day} other {{n}}}', '--from mf1'],
  ['On {when, date, short}', '--from mf1'],
  ['Hi {{name}}, {{count}} left', '--from i18next'],
  ['Pay {{price, currency}}', '--from i18next'],
  ['See {{- link}}', '--from i18next'],
])('%s is one error that names mf2 convert %s', ([source, flags]) => {
  expect(only(source).suggestion).toContain(`mf2 convert ${flags}`);
  const { diagnostics } = createMessageChecker({ functions }).check(source, 'en');
  expect(diagnostics).toMatchObject([{ suggestion: only(source).suggestion }]);
});

test('a broken MF2 message keeps the errors of the parser', () => {
  expect(only('.input {$n :number} .match $n one {{day}} * {{days}').message).toMatch(/^Expected/);
  expect(found('{$a} {b, c} {d, e}')).toHaveLength(2);
});

test('double braces in the translation of an MF2 message are no reason to convert', () => {
  const { suggestion } = only('Standard {{region}}', { original: 'Default {$region}' });
  expect(suggestion).toBe('write a variable as {$region}');
});

test('does not advise converting what the converter carries over', () => {
  const { suggestion } = only('See $t(common:{{what}})');
  expect(suggestion).toBe('write the text in its place, or pass it as a value');
});
