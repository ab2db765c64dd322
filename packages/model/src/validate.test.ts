import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isMessageError, validate, visit } from './index.js';

const variable = (name) => ({ type: 'variable', name });
const literal = (value) => ({ type: 'literal', value });
const call = (name, options) => ({ type: 'function', name, options });
const expression = (arg, called) => ({ type: 'expression', arg, function: called });
const input = (name, called) => ({
  type: 'input',
  name,
  value: expression(variable(name), called),
});
const local = (name, value) => ({ type: 'local', name, value });
const message = (pattern, declarations = []) => ({ type: 'message', declarations, pattern });
const variant = (...keys) => ({
  keys: keys.map((key) => (key === '*' ? { type: '*' } : literal(key))),
  value: [],
});
const select = (variants, declarations = [input('a', call('string'))]) => ({
  type: 'select',
  declarations,
  selectors: [variable('a')],
  variants,
});

function errorsOf(model) {
  const types = [];
  validate(model, (type) => types.push(type));
  return types;
}

const twoSpellings = { '\u00e9': literal('1'), 'e\u0301': literal('2') };

test.for([
  ['variant-key-mismatch', select([variant('x', 'y'), variant('*')])],
  ['missing-fallback-variant', select([variant('x')])],
  ['missing-fallback-variant', select([])],
  ['missing-selector-annotation', select([variant('*')], [input('a')])],
  ['duplicate-declaration', message([], [input('\u00e9'), input('e\u0301')])],
  ['duplicate-declaration', message([], [input('a', call('f', { o: variable('a') }))])],
  ['duplicate-declaration', message([], [local('a', expression(variable('b'))), input('b')])],
  ['duplicate-option-name', message([expression(undefined, call('f', twoSpellings))])],
  [
    'duplicate-option-name',
    message([{ type: 'markup', kind: 'open', name: 'b', options: twoSpellings }]),
  ],
  ['duplicate-variant', select([variant('\u00e9'), variant('e\u0301'), variant('*')])],
])('finds %s: %#', ([type, model]) => {
  expect(errorsOf(model)).toEqual([type]);
  expect(() => validate(model)).toThrow(
    expect.objectContaining({ type, name: 'MessageDataModelError' }),
  );
});

test('gives every error to onError, with its node', () => {
  const model = select([variant('x', 'y')], []);
  const found = [];
  validate(model, (type, node, error) => found.push([type, node, error.type]));
  expect(found.map(([type]) => type)).toEqual([
    'missing-selector-annotation',
    'variant-key-mismatch',
    'missing-fallback-variant',
  ]);
  expect(found[1][1]).toBe(model.variants[0]);
});

test('lists the functions and the external variables', () => {
  const model = message(
    [expression(variable('b')), expression(variable('c'), call('g'))],
    [local('b', expression(variable('a'), call('f', { o: variable('d') })))],
  );
  expect(validate(model)).toEqual({
    functions: new Set(['f', 'g']),
    variables: new Set(['a', 'c', 'd']),
  });
});

test('reads options as Maps, and the field functionRef', () => {
  const called = call('f', new Map([['o', variable('d')]]));
  expect(validate(message([{ type: 'expression', functionRef: called }]))).toEqual({
    functions: new Set(['f']),
    variables: new Set(['d']),
  });
});

test('ignores unfamiliar fields', () => {
  expect(
    errorsOf({ ...message([{ ...expression(literal('a')), span: 3 }]), comment: 'x' }),
  ).toEqual([]);
});

test.for([
  [null, 'message '],
  ['Hello', 'message '],
  [{ type: 'msg' }, 'message.type '],
  [{ type: 'constructor' }, 'message.type '],
  [{ type: 'message', declarations: [] }, 'message.pattern '],
  [message(['a', 5]), 'message.pattern[1] '],
  [message([{ type: 'expression' }]), 'message.pattern[0].arg '],
  [message([expression(literal(5))]), 'message.pattern[0].arg.value '],
  [
    message([expression(undefined, call('f', { o: 'x' }))]),
    'message.pattern[0].function.options.o ',
  ],
  [message([{ type: 'markup', kind: 'ajar', name: 'b' }]), 'message.pattern[0].kind '],
  [message([], [{ ...input('a'), name: 'b' }]), 'message.declarations[0].value.arg.name '],
  [{ ...select([variant('*')]), selectors: [] }, 'message.selectors '],
  [select([{ keys: ['*'], value: [] }]), 'message.variants[0].keys[0] '],
])('a malformed model is refused with its path: %#', ([model, path]) => {
  expect(() => validate(model, () => {})).toThrow(
    expect.objectContaining({ type: 'malformed-model', message: expect.stringContaining(path) }),
  );
});

test('any value in any place of a model gives a result or a MessageError', () => {
  const original = select([
    {
      ...variant('*'),
      value: [
        'a',
        { ...expression(variable('a'), call('f', { o: literal('1') })), attributes: { b: true } },
      ],
    },
  ]);
  const placesOf = (node) =>
    typeof node === 'object' && node
      ? Object.keys(node).flatMap((key) => [[node, key], ...placesOf(node[key])])
      : [];
  fc.assert(
    fc.property(fc.nat(), fc.anything({ maxDepth: 1 }), (index, value) => {
      const model = structuredClone(original);
      const places = placesOf(model);
      const [holder, key] = places[index % places.length];
      holder[key] = value;
      try {
        return validate(model).functions instanceof Set;
      } catch (error) {
        return isMessageError(error);
      }
    }),
    { numRuns: 2000 },
  );
});

test('visit walks in source order, and leaves a node after its children', () => {
  const seen = [];
  const model = select([
    { ...variant('*'), value: [expression(literal('x'), call('f', { o: variable('v') }))] },
  ]);
  visit(model, {
    expression: (_, place) => (seen.push(`<${place}`), () => seen.push('>')),
    functionRef: ({ name }) => void seen.push(`:${name}`),
    key: ({ type }) => seen.push(type),
    value: (value, place, position) =>
      seen.push(`${value.name ?? value.value}/${place}/${position}`),
  });
  expect(seen.join(' ')).toBe(
    '<declaration a/declaration/arg :string > a/selector/arg * <placeholder x/placeholder/arg :f v/placeholder/option >',
  );
});

const markup = (fields) => ({ type: 'markup', kind: 'standalone', name: 'br', ...fields });

test.for([
  [message([expression(literal(5))]), 'a string'],
  [message([5]), 'an object'],
  [message([{ type: 'expression' }]), 'an operand'],
  [message({}), 'an array'],
  [{ ...select([]), selectors: [] }, 'a non-empty array'],
  [message([markup({ kind: 'ajar' })]), '"open" or "standalone" or "close"'],
  [message([markup({ options: [] })]), 'a record'],
  [message([markup({ options: 5 })]), 'a record'],
  [message([markup({ options: new Map([[5, literal('a')]]) })]), 'a string'],
  [message([markup({ attributes: { a: false } })]), 'an object'],
])('a malformed model says what was expected: %#', ([model, expected]) => {
  expect(() => validate(model)).toThrow(`Expected ${expected} at`);
});

test('an attribute is true or a literal', () => {
  expect(errorsOf(message([markup({ attributes: { a: true, b: literal('1') } })]))).toEqual([]);
});

test.for([
  [select([variant('x', '*'), variant('*')]), /^The variant "x \*" has the wrong .*; give it 1,/],
  [select([variant('*'), variant('*')]), /^The variant "\*" is given twice; remove one/],
  [select([variant('x')]), /^No variant has only \* keys; add \* \{\{/],
  [message([], [input('a'), input('a')]), /^\$a is already declared .*; declare it once/],
  [message([], [input('a', call('f', twoSpellings))]), /is given twice; remove one/],
])('an error names what is wrong, and the fix: %#', ([model, text]) => {
  expect(() => validate(model)).toThrow(text);
});

test.for([
  ['a literal', [local('a', expression(literal('x')))], false],
  ['an undeclared variable', [local('a', expression(variable('b')))], false],
  [
    'a variable with a function',
    [input('b', call('f')), local('a', expression(variable('b')))],
    true,
  ],
])('a selector that copies %s', ([, declarations, hasFunction]) => {
  expect(errorsOf(select([variant('*')], declarations))).toEqual(
    hasFunction ? [] : ['missing-selector-annotation'],
  );
});

test('a variable that .input declares is still external', () => {
  expect(validate(message([], [input('a')])).variables).toEqual(new Set(['a']));
});
