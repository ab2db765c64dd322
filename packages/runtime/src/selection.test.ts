import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { run } from './test-support/run.js';

/** The specification's algorithm, step by step. `ranked` holds each selector's matches, best first. */
function bestBySpecification(rows, ranked) {
  const matches = (keys) =>
    keys.every((key, column) => key === '*' || ranked[column].includes(key));
  const isBetter = (keys, rivals) => {
    const column = keys.findIndex((key, index) => key !== rivals[index]);
    if (keys[column] === '*' || rivals[column] === '*') return rivals[column] === '*';
    return ranked[column].indexOf(keys[column]) < ranked[column].indexOf(rivals[column]);
  };
  return rows.indexOf(
    rows.filter(matches).reduce((best, keys) => (isBetter(keys, best) ? keys : best)),
  );
}

test.for([
  ['selectKeys', (_context, _options, ranked) => ({ type: 'x', selectKeys: () => ranked })],
  [
    'selectKey',
    (_context, _options, ranked) => ({
      type: 'x',
      selectKey: (keys) => ranked.find((key) => keys.has(key)) ?? null,
    }),
  ],
])("with %s, the variant is that of the specification's algorithm", ([, pick]) => {
  const cases = fc.integer({ min: 1, max: 3 }).chain((width) => {
    const row = (item) => fc.array(item, { minLength: width, maxLength: width });
    return fc.tuple(
      fc.uniqueArray(row(fc.constantFrom('a', 'b', 'c', '*')), { selector: String }),
      row(fc.shuffledSubarray(['a', 'b', 'c'])),
    );
  });
  fc.assert(
    fc.property(cases, ([keyed, ranked]) => {
      const catchall = ranked.map(() => '*');
      const rows = keyed.some((keys) => `${keys}` === `${catchall}`) ? keyed : [catchall, ...keyed];
      const names = ranked.map((_, column) => `$s${column}`);
      const source = `${names.map((name) => `.input {${name} :pick}`).join('')} .match ${names.join(' ')} ${rows.map((keys, index) => `${keys.join(' ')} {{${index}}}`).join('')}`;
      const values = Object.fromEntries(ranked.map((keys, column) => [`s${column}`, keys]));
      expect(run(source, values, { functions: { pick } })).toMatchObject({
        text: `${bestBySpecification(rows, ranked)}`,
        types: [],
      });
    }),
    { numRuns: 1500 },
  );
});

test.for([':number', ':string'])('10,000 variants work with %s', (annotation) => {
  const variants = Array.from({ length: 10_000 }, (_, index) => `${index} {{is ${index}}}`).join(
    ' ',
  );
  expect(
    run(`.input {$n ${annotation}} .match $n ${variants} * {{other}}`, { n: 9876 }),
  ).toMatchObject({ text: 'is 9876', types: [] });
});

test('10,000 selectors work', () => {
  const source = `.input {$a :string} .match ${'$a '.repeat(10_000)} ${'x '.repeat(9999)} y {{no}} ${'x '.repeat(9999)} * {{yes}} ${'* '.repeat(10_000)} {{other}}`;
  expect(run(source, { a: 'x' }).text).toBe('yes');
});

test('dead ends do not make a selector be asked again and again', () => {
  const selectKey = vi.fn((keys) => (keys.has('x') ? 'x' : null));
  const rows = Array.from(
    { length: 20 },
    (_, index) => `${'* '.repeat(index)}${'x '.repeat(20 - index)}y {{no}}`,
  );
  const source = `.input {$a :pick} .match ${'$a '.repeat(21)} ${rows.join(' ')} ${'* '.repeat(21)} {{other}}`;
  expect(
    run(source, { a: 1 }, { functions: { pick: () => ({ type: 'x', selectKey }) } }).text,
  ).toBe('other');
  expect(selectKey.mock.calls.length).toBeLessThanOrEqual(42);
});

test.for([
  ['e\u0301', '\u00e9'],
  ['\u00e9', 'e\u0301'],
])('keys and values are compared in NFC: %#', ([key, value]) => {
  expect(run(`.input {$a :string} .match $a ${key} {{{$a}}} * {{no}}`, { a: value }).text).toBe(
    value,
  );
});

test('a value with half a million combining marks selects as written', () => {
  const a = `x${'\u0307\u0323'.repeat(250_000)}`;
  expect(run(`.input {$a :string} .match $a ${a} {{yes}} * {{no}}`, { a }).text).toBe('yes');
});

test('a bad key is the cause of the Bad Selector, on every call', () => {
  const { text, errors } = run(
    '.input {$n :number} .match $n fwe {{few}} 3 {{three}} * {{other}}',
    { n: 3 },
  );
  expect(text).toBe('other');
  expect(errors).toMatchObject([
    { type: 'bad-variant-key', suggestion: 'did you mean few?' },
    { type: 'bad-selector' },
  ]);
  expect(errors[1].cause).toBe(errors[0]);
});

test('an error that a selector reports while matching leaves only the catch-all', () => {
  const pick = (context) => ({
    type: 'x',
    selectKey: () => (context.onError('bad-variant-key', 'No'), 'a'),
  });
  expect(
    run('.local $a = {:pick} .match $a a {{a}} * {{other}}', {}, { functions: { pick } }),
  ).toMatchObject({ text: 'other', types: ['bad-variant-key', 'bad-selector'] });
});

test.for([
  ['gives null', () => null, 'neither', []],
  ['gives nothing', () => undefined, 'neither', []],
  ['gives its best key each time', () => 'b', 'b', []],
  ['gives the next best key when asked again', (keys) => [...keys][0], 'b', []],
  ['gives what is not a key', () => 'z', 'neither', ['bad-selector']],
])('a selectKey that %s', ([, selectKey, text, types]) => {
  const functions = { 'x:f': () => ({ type: 'x', selectKey }) };
  const source =
    '.local $a = {:x:f} .local $b = {y :string} .match $a $b a n {{a}} b y {{b}} * * {{neither}}';
  expect(run(source, {}, { functions })).toMatchObject({ text, types });
});

test('with one selector, selectKey is asked once', () => {
  let calls = 0;
  const functions = { 'x:f': () => ({ type: 'x', selectKey: (keys) => (calls++, [...keys][0]) }) };
  const { text } = run('.local $a = {:x:f} .match $a a {{a}} b {{b}} * {{}}', {}, { functions });
  expect([text, calls]).toEqual(['a', 1]);
});
