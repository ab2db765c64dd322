import { expect, test } from 'vitest';
import { found } from '../test-support/check.js';

test.for([['dropped markup', 'x', 'x', { locale: 'de', original: '{#link}x{/link}' }]])(
  'reports %s',
  ([, source, text, options]) => {
    expect(found(source, options)).toEqual([`missing-markup ${text}`]);
  },
);

test.for([
  [
    'markup that one variant has',
    '.input {$s :string} .match $s a {{{#br /}}} * {{}}',
    { locale: 'de', original: '.input {$s :string} .match $s * {{{#br /}}}' },
  ],
])('is quiet about %s', ([, source, options]) => {
  expect(found(source, options)).toEqual([]);
});
