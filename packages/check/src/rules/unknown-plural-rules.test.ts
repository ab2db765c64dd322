import { expect, test } from 'vitest';
import { found, foundIn, only, plural } from '../test-support/check.js';

// qaa is reserved for private use, so no host will ever have rules for it.
test.for(['*', 'few *', 'one two *'])('the keys %s are not held to English rules', (keys) => {
  expect(found(plural(keys), { locale: 'qaa-TW' })).toEqual(['unknown-plural-rules $n']);
});

test('names the locale', () => {
  expect(only(plural('*'), { locale: 'qaa-TW' }).message).toContain('no plural rules for qaa-TW');
});

test('is quiet where no plural is selected', () => {
  const options = { locale: 'qaa', original: plural('one *') };
  expect(found('{$n} things', options)).toEqual([]);
  expect(found('.input {$g :string} .match $g a {{}} * {{}}', { locale: 'qaa' })).toEqual([]);
});

test('is reported once for each locale of a catalogue', () => {
  const [en, other] = [plural('one *'), plural('*')].map((text) => ({ a: text, b: text }));
  expect(foundIn({ en, qaa: other, qab: other })).toEqual([
    'unknown-plural-rules qaa a',
    'unknown-plural-rules qab a',
  ]);
});
