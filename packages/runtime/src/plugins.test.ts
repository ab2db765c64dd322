import { intlFunctions } from '@mf2kit/functions-intl';
import { defineFunction, extendFunction, types } from './index.js';
import { expect, test, vi } from 'vitest';
import { MessageFormat, partsOf, run } from './test-support/run.js';

const repeat = defineFunction({
  operand: types.string,
  options: {
    times: types.required(types.integer),
    with: ['-', '+'],
    mode: types.literal(types.boolean),
  },
  keys: ['short', 'long'],
  format: (text, options) =>
    Array(options.times)
      .fill(text)
      .join(options.with ?? ''),
  select: (_text, { times }) => (times > 2 ? 'long' : 'short'),
});

test.for([
  ['{a :repeat times=3 with=-}', 'a-a-a', []],
  ['.local $n = {2 :number} {{{a :repeat times=$n}}}', 'aa', []],
  ['{:repeat times=2}', '{:repeat}', ['bad-operand']],
  ['{a :repeat}', '{|a|}', ['bad-option']],
  ['{a :repeat times=1.5}', '{|a|}', ['bad-option']],
  ['{a :repeat times=2 with=x}', 'aa', ['bad-option']],
  ['{a :repeat times=2 mode=$yes}', 'aa', ['bad-option']],
  ['{a :repeat times=2 unknown=1}', 'aa', []],
  ['.local $a = {a :repeat times=3} .match $a long {{L}} * {{S}}', 'L', []],
  [
    '.local $a = {a :repeat times=3} .match $a long {{L}} lnog {{}} * {{S}}',
    'S',
    ['bad-variant-key', 'bad-selector'],
  ],
])('the signature does the checking: %s', ([source, text, errors]) => {
  expect(run(source, { yes: true }, { functions: { repeat } })).toMatchObject({
    text,
    types: errors,
  });
});

test('a formatter has one part, and a selector no text', () => {
  expect(partsOf('{a :repeat times=2}', {}, { functions: { repeat } })).toEqual([
    { type: 'string', locale: 'en', value: 'aa' },
  ]);
  const pick = defineFunction({ keys: ['a'], select: () => 'a' });
  expect(run('{:pick}', {}, { functions: { pick } })).toMatchObject({
    text: '{:pick}',
    types: ['not-formattable'],
  });
});

test('a selector that gives no key matches the catch-all, with no error', () => {
  const pick = defineFunction({ keys: ['a'], select: () => undefined });
  expect(
    run('.local $a = {:pick} .match $a a {{a}} * {{other}}', {}, { functions: { pick } }),
  ).toMatchObject({ text: 'other', types: [] });
});

test('prepare runs when an expression is first used, and again only when its options change', () => {
  const prepare = vi.fn(({ unit }) => unit);
  const f = defineFunction({
    operand: types.number,
    options: { unit: types.string },
    prepare,
    format: (n, unit) => n + unit,
  });
  const message = new MessageFormat('en', '{$n :f unit=m} {$n :f unit=$u}', {
    functions: { f },
    bidiIsolation: 'none',
  });
  expect(prepare).not.toHaveBeenCalled();
  const texts = [
    [1, 'a'],
    [2, 'a'],
    [3, 'b'],
  ].map(([n, u]) => message.format({ n, u }));
  expect(texts).toEqual(['1m 1a', '2m 2a', '3m 3b']);
  expect(prepare.mock.calls.map(([{ unit }]) => unit)).toEqual(['m', 'a', 'b']);
});

test('an option or operand that changed in place is read again', () => {
  const f = defineFunction({
    options: { at: types.datetime },
    prepare: ({ at }) => at.getTime(),
    format: (_, time) => `${time}`,
  });
  const message = new MessageFormat('en', '{:f at=$at} {$n :number}', {
    functions: { f },
    bidiIsolation: 'none',
  });
  const values = {
    at: new Date(1),
    n: { valueOf: () => 1, options: { minimumFractionDigits: 1 } },
  };
  expect(message.format(values)).toBe('1 1.0');
  values.at.setTime(2);
  values.n.options.minimumFractionDigits = 2;
  expect(message.format(values)).toBe('2 1.00');
});

test('a bad literal option is reported on every call', () => {
  const message = new MessageFormat('en', '{1 :number signDisplay=x} {1 :number u:dir=up}');
  const onError = vi.fn();
  for (let round = 0; round < 3; round++) message.format({}, onError);
  expect(onError).toHaveBeenCalledTimes(6);
});

test("a plain function that changes its literal keys changes no one else's", () => {
  const meddle = (context) => (
    context.literalOptionKeys.add('select'),
    { type: 'x', toString: () => '' }
  );
  run('{:meddle}', {}, { functions: { meddle } });
  expect(run('.local $n = {1 :number select=exact} {{{$n :number}}}').types).toEqual([
    'bad-option',
  ]);
});

test('a plain function may change its options, and pass them to a built-in', () => {
  const signed = (context, options, operand) => {
    options.signDisplay = options.signDisplay ? 'never' : 'always';
    return intlFunctions.number(context, options, operand);
  };
  const message = new MessageFormat('en', '{1 :signed}', { functions: { signed } });
  expect([message.format(), message.format()]).toEqual(['+1', '+1']);
});

test("a plain function can select through its operand's selectKey", () => {
  const same = (_context, _options, operand) => ({
    type: 'x',
    selectKey: (keys) => operand.selectKey(keys),
  });
  expect(
    run(
      '.input {$n :number} .local $m = {$n :same} .match $m one {{one}} * {{other}}',
      { n: 1 },
      { functions: { same } },
    ),
  ).toMatchObject({ text: 'one', types: [] });
});

const about = extendFunction(intlFunctions.number, {
  options: { exact: types.boolean },
  defaults: { maximumSignificantDigits: 2 },
  format: (text, { exact }) => (exact ? text : `~${text}`),
});
const price = extendFunction(intlFunctions.currency, { defaults: { currency: 'EUR' } });
const ordinal = extendFunction(intlFunctions.integer, { defaults: { select: 'ordinal' } });

test.for([
  ['{1234 :about}', '~1,200', []],
  ['{1234 :about maximumSignificantDigits=3 exact=true}', '1,230', []],
  ['{1234 :about exact=maybe signDisplay=x}', '~1,200', ['bad-option', 'bad-option']],
  ['.local $n = {1.01 :about} .match $n one {{{$n} day}} * {{days}}', '~1 day', []],
  ['.local $n = {1234 :about exact=true} {{{$n :about}}}', '1,200', []],
  ['{5 :price} {5 :price currency=USD} {$yen :price}', '€5.00 $5.00 ¥5', []],
  ['.local $n = {22 :ordinal} .match $n two {{{$n}nd}} * {{}}', '22nd', []],
])(
  'an extended function has the options and selection of its base: %s',
  ([source, text, errors]) => {
    expect(
      run(source, { yen: { value: 5, currency: 'JPY' } }, { functions: { about, price, ordinal } }),
    ).toMatchObject({ text, types: errors });
  },
);

test.for([
  [types.listOf(types.integer, 2), 'integer vector[2]', ['1', 2], [1, 2], [1]],
  [types.listOf(types.listOf(types.number, 1)), 'number matrix[*, 1]', [[1]], [[1]], [['x']]],
  [types.matching(/^a/g, 'an a'), 'string', 'ab', 'ab', 'b'],
  [types.boolean, 'boolean', 'false', false, 0],
  [types.decimal, 'number', '12345678901234567', '12345678901234567', '01'],
  [types.decimal, 'number', '12345678901234567.500', '12345678901234567.5', '1.'],
  [types.decimal, 'number', '100e-2', 1, '1e'],
  [types.digitSize(), 'integer', '99', 99, '100'],
])('a type has a name, and converts or rejects: %#', ([type, name, given, read, bad]) => {
  expect([type.name, type.read(given), type.read(given), type.read(bad)]).toEqual([
    name,
    read,
    read,
    undefined,
  ]);
});
