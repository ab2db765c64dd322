import { expect, test } from 'vitest';
import { checkMessage } from '../check-message.js';
import { functions } from '../test-support/check.js';

test.for([
  ['one few', ':number'],
  ['0 1.5 other', ':number'],
  ['male other', ':string'],
  ['one all', ':string'],
  ['other', ':string'],
  ['007', ':string'],
])('a selector with the keys %s is told to use %s', ([keys, name]) => {
  const source = `.match $n ${keys.replace(/\S+/g, '$& {{}}')} * {{}}`;
  expect(checkMessage(source, { functions })).toEqual([
    expect.objectContaining({ suggestion: `declare it as in .input {$n ${name}}` }),
  ]);
});
