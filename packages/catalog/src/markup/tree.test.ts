import { MessageFormat } from 'mf2kit';
import { expect, test } from 'vitest';
import { partsToTree } from './tree.js';

const partsOf = (source, values?) =>
  new MessageFormat('en', source, { bidiIsolation: 'none' }).formatToParts(values);

test('markup nests, with its options, and objects stay whole', () => {
  const value = {};
  const parts = partsOf('{#a to=$n u:id=x}{$n} of {#b}{/b}{$value}{/a}{#c/}', { n: 1000, value });
  expect(partsToTree(parts)).toStrictEqual([
    {
      type: 'markup',
      name: 'a',
      id: 'x',
      options: { to: 1000 },
      children: [
        '1,000 of ',
        { type: 'markup', name: 'b', options: {}, children: [] },
        { type: 'value', value },
      ],
    },
    { type: 'markup', name: 'c', options: {} },
  ]);
});

test('markup deeper than 100 keeps only its text', () => {
  const errors = [];
  const parts = partsOf(`${'{#a}'.repeat(20_000)}x${'{/a}'.repeat(20_000)}y`);
  const tree = partsToTree(parts, { onError: (error) => errors.push(error.type) });
  let [node] = tree;
  for (let depth = 0; depth < 100; depth++) [node] = node.children;
  expect([node, tree[1], errors]).toEqual(['x', 'y', ['limit']]);
});
