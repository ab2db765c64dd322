import { expect, test } from 'vitest';
import { found, only, plural } from '../test-support/check.js';

test.for([
  [
    'a misspelt category, and not the gap that it leaves',
    plural('one fwe many *'),
    'fwe',
    { locale: 'pl' },
  ],
  ['a number with a leading zero', plural('01 one *'), '01'],
  ['a key that a plugin does not list', '.input {$x :x:size} .match $x smal {{}} * {{}}', 'smal'],
])('reports %s', ([, source, text, options]) => {
  expect(found(source, options)).toEqual([`bad-variant-key ${text}`]);
});

test.for([['any key of a string', '.input {$s :string} .match $s |a b| {{}} 1 {{}} * {{}}']])(
  'is quiet about %s',
  ([, source]) => {
    expect(found(source)).toEqual([]);
  },
);

test.for([[plural('oen *'), 'The key "oen" is neither a number nor a plural category.']])(
  '%s gives the message %s',
  ([source, message, options]) => {
    expect(only(source, options).message).toBe(message);
  },
);

test.for([[plural('oen *'), 'did you mean one?']])(
  '%s gives the suggestion %s',
  ([source, suggestion, options]) => {
    expect(only(source, options).suggestion).toBe(suggestion);
  },
);
