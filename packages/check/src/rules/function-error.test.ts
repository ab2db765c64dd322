import { defineFunction, types } from '@mf2kit/runtime';
import { expect, test } from 'vitest';
import { found, only } from '../test-support/check.js';

const functions = {
  big: defineFunction({
    operand: types.number,
    format(value) {
      if (value < 100) throw new RangeError('Too small');
      return `${value}`;
    },
  }),
};

test('reports what a function throws at a literal', () => {
  expect(only('{1 :big}', { functions })).toMatchObject({
    rule: 'function-error',
    message: 'Too small.',
  });
});

test('is quiet about what it throws at a sample', () => {
  expect(found('{100 :big} {$n :big}', { functions })).toEqual([]);
});

test('never calls a function that has no signature', () => {
  const calls = [];
  found('.local $x = {1 :f} .match $x 1 {{{$x :f}}} * {{}}', {
    functions: { f: () => calls.push(1) },
  });
  expect(calls).toEqual([]);
});
