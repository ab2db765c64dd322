import fc from 'fast-check';
import { intlFunctions } from '@mf2kit/functions-intl';
import { describe as describeError } from '@mf2kit/parser';
import { isMessageError } from './index.js';
import { expect, test } from 'vitest';
import { MessageFormat, run } from './test-support/run.js';

const boom = () => {
  throw new Error('boom');
};

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

// Made on demand, since fast-check and vitest would trip over them too.
const unusable = {
  null: () => null,
  symbol: () => Symbol('s'),
  function: () => () => 1,
  'plain object': () => ({}),
  'object with no prototype': () => Object.create(null),
  'throwing toString': () => ({ toString: boom }),
  'toString that gives no string': () => ({ toString: () => ({}) }),
  'revoked proxy': revoked,
  'throwing proxy': () =>
    new Proxy({}, { get: boom, has: boom, ownKeys: boom, getPrototypeOf: boom }),
  promise: () => Promise.resolve(1),
};
const odd = [
  ...Object.values(unusable),
  ...[
    undefined,
    NaN,
    Infinity,
    -0,
    '',
    '1e999',
    '1e-999999999',
    10n ** 400n,
    8.64e15,
    new Date(NaN),
    [],
    true,
  ].map((value) => () => value),
  () => ({ valueOf: boom }),
  () => ({ getTime: () => 'soon' }),
  () => ({ value: Symbol('s'), currency: Symbol('s'), unit: 5 }),
  () => ({ valueOf: () => 1, options: revoked() }),
  () => ({ type: Symbol('s'), message: Symbol('s') }),
  () => Object.freeze(new Error('frozen')),
];
const anyValue = fc.oneof(
  fc.constantFrom(...odd),
  fc
    .anything({
      withBigInt: true,
      withDate: true,
      withNullPrototype: true,
      withBoxedValues: true,
      maxDepth: 1,
    })
    .map((value) => () => value),
);

const calls = ['', ...Object.keys(intlFunctions).map((name) => `:${name}`)].map(
  (name) =>
    name +
    ({ ':offset': ' add=1', ':currency': ' currency=EUR', ':unit': ' unit=meter' }[name] ?? ''),
);

/** Both methods return, and report nothing but MessageErrors that can be described. */
function survives(message, values) {
  const errors = [];
  const text = message.format(values, (error) => errors.push(error));
  const parts = message.formatToParts(values, (error) => errors.push(error));
  for (const error of errors) JSON.stringify(describeError(error));
  return (
    typeof text === 'string' &&
    parts.every(({ type }) => typeof type === 'string') &&
    errors.every(isMessageError)
  );
}

test.for(Object.keys(unusable))(
  'a %s gives a fallback and an error, with every function',
  (kind) => {
    for (const call of calls) {
      const { text, errors } = run(`{$a ${call}}`, { a: unusable[kind]() });
      expect([text, errors.length], call).toEqual(['{$a}', 1]);
    }
  },
);

test('a getter that throws is an Unresolved Variable, with the cause', () => {
  const { text, errors } = run('{$a}', Object.defineProperty({}, 'a', { get: boom }));
  expect([text, errors[0].type, errors[0].cause.message]).toEqual([
    '{$a}',
    'unresolved-variable',
    'boom',
  ]);
});

test('any value, in any role, leaves a result', () => {
  const optionNames = Object.values(intlFunctions).flatMap(({ signature }) =>
    Object.keys(signature.options ?? {}),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...calls.slice(1)),
      fc.constantFrom('u:id', 'u:dir', ...optionNames),
      anyValue,
      anyValue,
      (call, option, a, b) => {
        const withOption = `${call.replace(new RegExp(` ${option}=\\w+`), '')} ${option}=$b`;
        const source = `.local $c = {$a ${withOption}} .local $d = {$a ${call}} .match $c $d one 1 {{}} * * {{{$a}{$c}{$d ${call}}{1 ${withOption}}{#m ${option}=$b}{$a.x}}}`;
        const message = new MessageFormat('en', source);
        return survives(message, { a: a(), b: b() }) && survives(message, a());
      },
    ),
    { numRuns: 1500 },
  );
});

test('no error of Intl reaches the user, whatever literal options are combined', () => {
  const cases = fc
    .constantFrom(...Object.entries(intlFunctions).filter(([name]) => name !== 'string'))
    .chain(([name, { signature }]) => {
      const options = Object.entries(signature.options).map(([option, type]) => {
        const samples = Array.isArray(type)
          ? type
          : [
              ...(type.values ?? []),
              '0',
              '1',
              '3',
              '20',
              '21',
              'EUR',
              'meter',
              'furlong',
              'UTC',
              'input',
              '+05:30',
              'hebrew',
            ];
        return fc.constantFrom(...samples).map((value) => `${option}=|${value}|`);
      });
      const operand = /date|time/.test(name) ? '|2024-05-01T10:00:00|' : '1234.5';
      return fc
        .tuple(fc.tuple(...options), fc.nat())
        .map(
          ([all, mask]) =>
            `{${operand} :${name} ${all.filter((_, index) => (mask >> index) & 1).join(' ')}}`,
        );
    });
  fc.assert(
    fc.property(cases, (source) => {
      expect(
        run(source).types.filter(
          (type) => !/^(bad-operand|bad-option|unsupported-operation)$/.test(type),
        ),
      ).toEqual([]);
    }),
    { numRuns: 1500 },
  );
});

const PLUGIN_MESSAGE =
  '.local $a = {1 :bad} .match $a $a x x {{}} * * {{{$a}{$a :number}{$a :string}{1 :number u:id=$a}{#m o=$a}}}';

test('a plugin that throws, reports or returns any value gives a fallback and an error', () => {
  const ways = [
    (value) => () => {
      throw value;
    },
    (value) => () => value,
    (value) => (context) => context.onError(value),
    (value) => (context) => context.onError(value, value),
  ];
  fc.assert(
    fc.property(fc.constantFrom(...ways), anyValue, (way, value) => {
      const functions = { bad: way(value()) };
      const { text, errors } = run('{1 :bad}', {}, { functions });
      return (
        text === '{|1|}' &&
        errors.length > 0 &&
        survives(new MessageFormat('en', PLUGIN_MESSAGE, { functions }))
      );
    }),
    { numRuns: 1000 },
  );
});

test('a value whose every member is nonsense leaves a result', () => {
  const member = fc.tuple(
    fc.constantFrom('value', 'returns', 'throws', 'getter', 'lists'),
    anyValue,
  );
  const names = ['dir', 'options', 'toString', 'toParts', 'valueOf', 'selectKey', 'selectKeys'];
  fc.assert(
    fc.property(
      fc.record(Object.fromEntries(names.map((name) => [name, member])), { requiredKeys: [] }),
      (members) => {
        const result = { type: 'x' };
        for (const [name, [way, make]] of Object.entries(members)) {
          const thrower = () => {
            throw make();
          };
          const value = { value: make(), returns: make, throws: thrower, lists: () => [make()] }[
            way
          ];
          Object.defineProperty(result, name, way === 'getter' ? { get: thrower } : { value });
        }
        return survives(
          new MessageFormat('en', PLUGIN_MESSAGE, { functions: { bad: () => result } }),
        );
      },
    ),
    { numRuns: 1500 },
  );
});

test('a recover handler that throws or returns anything leaves a result', () => {
  fc.assert(
    fc.property(fc.boolean(), anyValue, (throws, value) => {
      const handler = () => {
        if (throws) throw value();
        return value();
      };
      return survives(
        new MessageFormat(
          'en',
          '.input {$a :number} .match $a 1 {{}} * {{{$a}{$b}{:f}{$null}{1 :number u:id=$b}}}',
          { recover: [handler] },
        ),
        { null: null },
      );
    }),
  );
});

test.for([5, null, {}])('%j in place of a function is an error of that expression', (bad) => {
  expect(run('{1 :bad}!', {}, { functions: { bad } })).toMatchObject({
    text: '{|1|}!',
    errors: [expect.anything()],
  });
});
