import { defineFunction, types } from '@mf2kit/runtime';
import { expect, test } from 'vitest';
import { found, only } from '../test-support/check.js';

test.for([
  ['a misspelt type', '{$n @type=integr}', 'integr'],
  ['a malformed list', '{$n @type=|integer vector|}', '|integer vector|'],
  ['no type at all', '{$n @type}', '{$n @type}'],
])('reports %s', ([, source, text]) => {
  expect(found(source)).toEqual([`unknown-type ${text}`]);
});

test.for([
  ['spaces in a type', '{$m @type=|number  matrix[ 2 ,* ]|}'],
  ['other attributes', '{$n @example=3}'],
])('is quiet about %s', ([, source]) => {
  expect(found(source)).toEqual([]);
});

test.for([['{$n @type=integr}', 'did you mean integer?']])(
  '%s gives the suggestion %s',
  ([source, suggestion, options]) => {
    expect(only(source, options).suggestion).toBe(suggestion);
  },
);

test("knows the types that plugins' signatures name", () => {
  const functions = {
    f: defineFunction({ operand: { ...types.unknown, name: 'person' }, format: String }),
  };
  expect(found('{$p :f @type=person}', { functions })).toEqual([]);
});
