import { expect, test } from 'vitest';
import { visit } from './index.js';

const variable = { type: 'variable', name: 'v' };
const literal = { type: 'literal', value: 'l' };
const options = { a: variable, b: literal };
const attributes = { flag: true, note: literal };
const called = { type: 'function', name: 'f', options };
const expression = { type: 'expression', arg: variable, function: called, attributes };
const markup = { type: 'markup', kind: 'open', name: 'b', options, attributes };
const bare = { type: 'expression', function: { type: 'function', name: 'g' } };
const declaration = { type: 'local', name: 'x', value: bare };
const variant = { keys: [{ type: '*' }], value: ['text', expression, markup] };
const message = {
  type: 'select',
  declarations: [declaration],
  selectors: [variable],
  variants: [variant],
};

const KINDS =
  'declaration variant key pattern expression markup functionRef options attributes value';

const ofOptionsAndAttributes = [
  ['options', options, 'placeholder'],
  ['value', variable, 'placeholder', 'option'],
  ['value', literal, 'placeholder', 'option'],
  ['attributes', attributes, 'placeholder'],
  ['value', literal, 'placeholder', 'attribute'],
];

const calls = [
  ['declaration', declaration],
  ['expression', bare, 'declaration'],
  ['functionRef', bare.function, 'declaration', undefined],
  ['value', variable, 'selector', 'arg'],
  ['variant', variant],
  ['key', variant.keys[0], 0, variant.keys],
  ['pattern', variant.value],
  ['expression', expression, 'placeholder'],
  ['value', variable, 'placeholder', 'arg'],
  ['functionRef', called, 'placeholder', variable],
  ...ofOptionsAndAttributes,
  ['markup', markup, 'placeholder'],
  ...ofOptionsAndAttributes,
];

test('each kind of node goes to its own visitor, with its place', () => {
  const seen = [];
  const visitors = KINDS.split(' ').map((kind) => [kind, (...args) => seen.push([kind, ...args])]);
  visit(message, Object.fromEntries(visitors));
  expect(seen).toEqual(calls);
});

test('a node with no visitor of its own goes to the visitor "node"', () => {
  const seen = [];
  visit(message, { node: (...args) => seen.push(args), value() {} });
  expect(seen).toEqual(calls.filter(([kind]) => kind !== 'value').map((call) => call.slice(1)));
});
