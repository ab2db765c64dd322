import { validate } from '@mf2kit/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCst } from './cst.js';
import { parseMessage } from './parse.js';
import { stringifyMessage } from './stringify.js';
import { anyModel, nearlyMf2 } from './test-support/arbitraries.js';

const wellFormed = anyModel.map(stringifyMessage);
const damaged = fc
  .tuple(
    wellFormed,
    fc.nat(),
    fc.nat(3),
    fc.constantFrom('', '{', '}', '}}', '|', '\\', '.', ' ', ','),
  )
  .map(([source, number, length, piece]) => {
    const at = number % (source.length + 1);
    return source.slice(0, at) + piece + source.slice(at + length);
  });
const anyText = fc.oneof(nearlyMf2, wellFormed, damaged);

const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

test('the children of each node cover it exactly, for any text', () => {
  fc.assert(
    fc.property(anyText, (source) => {
      const { tree } = parseCst(source);
      expect([tree.kind, tree.start, tree.end]).toEqual(['message', 0, source.length]);
      for (const { start, end, children } of nodesOf(tree)) {
        if (children.length === 0) continue;
        expect([...children.map((child) => child.start), end]).toEqual([
          start,
          ...children.map((child) => child.end),
        ]);
      }
    }),
    { numRuns: 2000 },
  );
});

test('it agrees with parseMessage and validate on the model and on the first error', () => {
  fc.assert(
    fc.property(anyText, (source) => {
      const { message, errors, tree } = parseCst(source);
      let model;
      try {
        model = parseMessage(source);
      } catch (error) {
        if (error.is('syntax-error')) expect(errors[0].message).toBe(error.message);
        else expect(errors.map((each) => each.message)).toContain(error.message);
        return;
      }
      const types = [];
      validate(model, (type) => types.push(type));
      expect(message).toEqual(model);
      expect(errors.map(({ type }) => type).sort()).toEqual(types.sort());
      expect(nodesOf(tree).map(({ kind }) => kind)).not.toContain('junk');
    }),
    { numRuns: 2000 },
  );
});

test('a part of the model leads to its text', () => {
  const source = '.local $a = {|x| :f o=$b} .match $a 1 {{{#m /}}} * {{}}';
  const { message, nodeOf } = parseCst(source);
  const { value } = message.declarations[0];
  const [variant] = message.variants;
  const parts = [
    value.arg,
    value.function,
    value.function.options.o,
    message.selectors[0],
    variant,
    variant.value[0],
  ];
  expect(parts.map(nodeOf).map(({ start, end }) => source.slice(start, end))).toEqual([
    '|x|',
    ':f o=$b',
    '$b',
    '$a',
    '1 {{{#m /}}}',
    '{#m /}',
  ]);
});

const MATCH = '.input {$n :number} .match';

/** `‸` marks each place where an error is expected. */
function expectErrorsAt(marked) {
  const source = marked.replaceAll('‸', '');
  const { errors } = parseCst(source);
  const found = errors.reduceRight(
    (text, { start }) => `${text.slice(0, start)}‸${text.slice(start)}`,
    source,
  );
  expect(found).toBe(marked);
}

test.for([
  '{‸} {$x ‸y} ‸}',
  'a ‸\\n b ‸\\t',
  'a {‸{name}} b {‸{other}}',
  '‸.inptu {$x} .local $y ‸{1} {{{$‸}}}',
  `${MATCH} $n ‸=0 {{a}} ‸=1 {{b}} * {{{$n ‸x}}}`,
  `${MATCH} $n one {{{$n ‸a}} * {{{$n ‸b}}`,
  `${MATCH} $n one {{a}}‸} * {{{‸}}}`,
  `${MATCH} $n one {{a‸} * {{{‸}}}`,
  '{$x :f a=1 ‸a=2} {#m b=1 ‸b=2}',
  '.input {$a} ‸.input {$a} .match ‸‸$a 1 {{}} ‸1 {{}} ‸1 2 {{}}',
])('it reports every error: %s', expectErrorsAt);

test.for([
  'a {$x ‸b {$y} c',
  'a ‸}}} b',
  '{n‸, plural, one {# a} other {# b}} c',
  '{$‸{x}} a',
  '{{{$‸{x}}}}',
  '{|a‸\\n} b|} c',
  '{|abc} and {$x}‸',
  '{{a {$x}‸}',
  '{{a‸}',
  '‸.5 liters of {$x}',
  '.input {$x} ‸hello {$x} world',
  '.input {$x :f ‸{{a}}',
  '.input {$n :number} ‸.mtach $n one {{a}} * {{b}}',
  `${MATCH} ‸{$n} one {{a}} * {{b}}`,
  `${MATCH} ‸one {{a}} * {{b}}`,
  `${MATCH} $n one {{a {$n}‸} * {{b}}`,
  `${MATCH} $n one {{a\n* {‸{b}}`,
  `${MATCH} $n one ‸{a} * {b}`,
  `${MATCH}‸`,
  '.match $n one {{{‸}}}',
])('one mistake is one error: %s', expectErrorsAt);

test('the model keeps what could be read', () => {
  const { message } = parseCst('a {$x y} {$z} b');
  expect(message.pattern).toEqual([
    'a ',
    ' ',
    { type: 'expression', arg: { type: 'variable', name: 'z' } },
    ' b',
  ]);
});

// Work that grew with the square of these lengths would not end within the test's time.
test.for([
  ['', '{'],
  ['', '{a,'],
  ['', '{a {b}'],
  ['', '{|\\x'],
  ['', '}\n'],
  ['', '.x '],
  ['\u200e.', '}} '],
  ['{a :f', ' o=1'],
  [`${MATCH} `, '$ '],
  [`${MATCH} $n `, 'a {{b} '],
  [`${MATCH} $n `, 'a {{}} '],
])('it reads %j and 200,000 characters of %j', ([head, piece]) => {
  const source = head + piece.repeat(200_000 / piece.length);
  const { tree, errors } = parseCst(source);
  expect([tree.end, errors.length > 0]).toEqual([source.length, true]);
});

test('past the size limit it throws', () => {
  expect(() => parseCst('x'.repeat(1_000_001))).toThrow(expect.objectContaining({ type: 'limit' }));
});
