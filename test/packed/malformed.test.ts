import fc from 'fast-check';
import {
  createTranslator,
  formatToNodes,
  formatToParts,
  pickNamespaces,
  unpack,
} from 'mf2kit/packed';
import { expect, test } from 'vitest';
import { formatters, pack } from './compare.js';

const SOURCES = {
  text: 'Text',
  'a.hello': 'Hello {#b}{$user.name}{/b} {$at :date}',
  'a.files':
    '.input {$n :number} .local $m = {$n :offset subtract=1} .match $m 7 {{seven}} one {{one}} * {{{$m}}}',
  'b.digits': '{$n :number minimumFractionDigits=$n}',
};
const values = { n: 3, user: { name: 'Ada' }, at: new Date(0) };
const [good] = pack('en', SOURCES);

function open(packed) {
  const errors = [];
  const onError = ({ type }) => errors.push(type);
  return { t: createTranslator(packed, formatters, { onError, bidiIsolation: 'none' }), errors };
}

test.for([
  ['nothing', null],
  ['an error page', '<html>'],
  ['a newer version', { ...good, version: 2 }],
  ['no messages', { ...good, messages: null }],
  ['no table', { ...good, table: {} }],
  ['an entry that is no array', { ...good, table: [5] }],
])('a pack with %s is reported, and the next takes its place', ([, bad]) => {
  const { t, errors } = open([bad, good]);
  expect([t('text'), t.locale, errors]).toEqual(['Text', 'en', ['load-failed']]);
  expect(open(bad).t('text')).toBe('{text}');
  expect(() => unpack([bad], formatters)).toThrow(/malformed or of a newer version/);
});

test.for([[null], [5], [{}], [[99]], [['a', null]], [[['k'], 0]]])(
  'the message %j is reported, and the next pack gives it',
  ([text]) => {
    const { t, errors } = open([{ ...good, messages: { text } }, good]);
    expect([t('text', values), errors.at(-1)]).toEqual(['Text', 'invalid-message']);
  },
);

test.for([
  ['an unknown formatter', [['nope', '$n', 'n']]],
  ['a formatter that every object inherits', [['constructor', '$n', 'n', 'return 1']]],
  ['options that Intl refuses', [['number', '$n', 'n', { options: { style: 'nope' } }]]],
  ['a loop', [['alias', '$n', null, { index: 0 }]]],
  [
    'a loop that forks',
    [
      ['chained', '$n', null, { index: 1, from: 0 }],
      ['alias', '$n', null, { index: 0 }],
    ],
  ],
])('an entry with %s gives its fallback', ([, table]) => {
  const { t, errors } = open([{ ...good, table, messages: { id: ['n: ', 0] } }]);
  expect([t('id', values), errors[0]]).toEqual(['n: {$n}', 'function-error']);
});

test('a field that the format does not have never reaches t', () => {
  const { t } = open([{ ...good, name: 'x', length: 1, components: { b: 'script' } }]);
  expect([t('text'), t.components]).toEqual(['Text', undefined]);
});

test('a picked namespace keeps the entries that it needs, and no others', () => {
  const picked = pickNamespaces([good], ['a.files']);
  const { t, errors } = open(picked);
  expect([t('a.files', { n: 8 }), t('a.files', values), t.has('text'), errors]).toEqual([
    'seven',
    '2',
    false,
    [],
  ]);
  expect(JSON.stringify(picked)).not.toMatch(/date|runtime/);
});

/** The path of every value in some JSON. */
const pathsOf = (json) =>
  Object.entries(typeof json === 'object' && json ? json : {}).flatMap(([key, value]) => [
    [key],
    ...pathsOf(value).map((path) => [key, ...path]),
  ]);

test('whatever is changed in a pack, t gives text and nothing throws', () => {
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.nat(12),
    fc.constantFrom('__proto__', 'length', 'close', 'alias'),
  );
  const changes = fc.array(fc.tuple(fc.constantFrom(...pathsOf(good)), junk), {
    minLength: 1,
    maxLength: 3,
  });
  const nodeOptions = { markup: { b: 'b' }, toNode: () => ({}), keepsValue: () => false };
  fc.assert(
    fc.property(changes, (list) => {
      const bad = structuredClone(good);
      for (const [path, value] of list)
        Reflect.set(
          Object(path.slice(0, -1).reduce((each, key) => each?.[key], bad)),
          path.at(-1),
          value,
        );
      const { t } = open(JSON.parse(JSON.stringify([bad])));
      for (const id of Object.keys(SOURCES)) {
        expect(t(id, values)).toBeTypeOf('string');
        expect(formatToParts(t, id, values)).toBeInstanceOf(Array);
        expect(formatToNodes(t, id, values, nodeOptions)).toBeDefined();
      }
    }),
    { numRuns: 300 },
  );
});
