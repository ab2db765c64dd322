import { parseMessage } from '@mf2kit/parser';
import { expect, test } from 'vitest';
import { variablesOf } from './variables-of.js';

test('the variables of a placeholder are its operand, then those of its options', () => {
  const { pattern } = parseMessage('{$a :f x=$b y=1}{#m z=$c}{text}');
  const names = pattern.map((node) => variablesOf(node).map(({ name }) => name));
  expect(names).toEqual([['a', 'b'], ['c'], []]);
});
