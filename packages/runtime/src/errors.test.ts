import { intlFunctions } from '@mf2kit/functions-intl';
import { describe as describeError, parseMessage } from '@mf2kit/parser';
import { defineErrorTag, firstOf, MessageFunctionError, recoverFrom } from './index.js';
import { expect, test, vi } from 'vitest';
import { MessageFormat, partsOf, run } from './test-support/run.js';

const throwing = (thrown) => () => {
  throw thrown;
};

test.for([
  ['{$cuont}', '$cuont', 'did you mean $count?'],
  ['{$count :numbr}', ':numbr', 'did you mean :number?'],
  ['{$count :number signDisplay=alwys}', '"alwys"', 'did you mean always?'],
  ['{horse :number}', '"horse"', undefined],
])('%s: the error names %s', ([source, named, suggestion]) => {
  const [error] = run(source, { count: 1 }).errors;
  expect(error.message).toContain(named);
  expect(error.suggestion).toBe(suggestion);
});

test('a failure skips the later steps, and each carries the one before as its cause', () => {
  const thrown = new TypeError('No database');
  const later = vi.fn();
  const { errors } = run(
    '.local $a = {:load} .local $b = {$a :later} .match $b * {{}}',
    {},
    { functions: { load: throwing(thrown), later } },
  );
  expect(later).not.toHaveBeenCalled();
  expect(errors.map(({ type }) => type)).toEqual(['function-error', 'bad-operand', 'bad-selector']);
  [thrown, errors[0], errors[1]].forEach((cause, index) => expect(errors[index].cause).toBe(cause));
});

test("a plugin's error keeps its tag, also when one object is thrown on every call", () => {
  const tag = defineErrorTag('acme:timeout', 'Too slow', { parents: ['unsupported-operation'] });
  const { errors } = run(
    '{a :f} {b :f}',
    {},
    { functions: { f: throwing(new MessageFunctionError(tag, 'Too slow')) } },
  );
  expect(
    errors.map((error) => [error.source, error.is(tag), error.is('unsupported-operation')]),
  ).toEqual([
    ['|a|', true, true],
    ['|b|', true, true],
  ]);
});

test('a function can raise only function errors', () => {
  const { errors } = run('{:f}', {}, { functions: { f: () => parseMessage('{') } });
  expect([errors[0].type, errors[0].cause.type]).toEqual(['function-error', 'syntax-error']);
});

test('describe tells where an error arose, and the values only on request', () => {
  const values = { price: 'free', name: 'Kat' };
  const { errors } = run(
    '.input {$price :number}\n{{Pay {$price :currency currency=EUR}}}',
    values,
    { id: 'cart.pay', locale: 'de' },
  );
  expect(describeError(errors[1])).toEqual({
    type: 'bad-operand',
    tags: ['bad-operand', 'function-error', 'error'],
    message: errors[1].message,
    see: 'mf2kit/docs/errors.md#bad-operand',
    id: 'cart.pay',
    locale: 'de',
    function: 'currency',
    expression: '{$price :currency currency=EUR}',
    position: { start: 30, end: 61, line: 2, column: 7 },
    causes: [{ type: 'bad-operand', message: errors[0].message }],
    variables: ['price', 'name'],
  });
  expect(describeError(errors[1], { values: true }).values).toEqual(values);
});

test.for([
  ['.local $d = {|2024-05-01| :date} .match $d * {{}}', '$d'],
  ['a {#b u:dir=rtl}', '{#b u:dir=rtl}'],
  ['{$a} {$a :number minimumFractionDigits=x}', '{$a :number minimumFractionDigits=x}'],
])('describe finds the place in %s', ([source, expression]) => {
  const description = describeError(run(source, { a: 1 }).errors[0]);
  expect(description.expression).toBe(expression);
  expect(description.position.start).toBe(source.lastIndexOf(expression));
});

test('describe points at a bad key, not at its selector', () => {
  const source =
    '.input {$s :string} .input {$n :number} .match $s $n fwe * {{}} * fwe {{}} * * {{}}';
  const { position } = describeError(run(source, { s: 'a', n: 1 }).errors[0]);
  expect(position).toMatchObject({
    start: source.lastIndexOf('fwe'),
    end: source.lastIndexOf('fwe') + 3,
  });
});

test('each of 20,000 errors of one message can be described', () => {
  const { errors } = run('{$a}\n'.repeat(20_000));
  expect(errors.map((error) => describeError(error).position.line)).toEqual(
    errors.map((_, index) => index + 1),
  );
});

test('describe ends a chain of causes that loops', () => {
  const thrown = new Error('loop');
  thrown.cause = thrown;
  expect(
    describeError(run('{:f}', {}, { functions: { f: throwing(thrown) } }).errors[0]).causes,
  ).toEqual([{ message: 'loop' }]);
});

test('a replacement for a variable goes on through functions and selection, unreported', () => {
  const recover = [recoverFrom('unresolved-variable', () => 1000)];
  expect(run('.input {$n :number} .match $n 1000 {{{$n}!}} * {{}}', {}, { recover })).toMatchObject(
    { text: '1,000!', types: [] },
  );
});

test('handlers are filtered by tag and tried in order: each replaces, rewords or passes', () => {
  const tag = defineErrorTag('app:price', 'No price');
  const seen = [];
  const recover = [
    recoverFrom('resolution-error', () => 'wrong'),
    (error) => void seen.push(error.type),
    recoverFrom(
      ['bad-option', 'bad-operand'],
      (cause) => new MessageFunctionError(tag, 'No price', { cause }),
    ),
    recoverFrom(tag, (error) => `(${error.cause.type})`),
    () => 'too late',
  ];
  expect(run('{x :number}', {}, { recover })).toMatchObject({ text: '(bad-operand)', types: [] });
  expect(seen).toEqual(['bad-operand']);
  expect(run('{x :number}', {}, { recover: recover.slice(0, 3) })).toMatchObject({
    text: '{|x|}',
    types: ['app:price'],
  });
});

test('a value that fails only when it is formatted can be replaced, in parts too', () => {
  const options = {
    recover: [() => ''],
    functions: { f: () => ({ type: 'x', toString: throwing(new Error('No')) }) },
  };
  expect(run('[{:f}{$a}]', { a: null }, options)).toMatchObject({ text: '[]', types: [] });
  expect(partsOf('{:f}', {}, options)).toEqual([{ type: 'string', locale: 'en', value: '' }]);
});

test('an error that leaves a result is not offered for recovery', () => {
  expect(run('{1 :number signDisplay=x}', {}, { recover: [() => 'no'] })).toMatchObject({
    text: '1',
    types: ['bad-option'],
  });
});

test.for([
  [1234, '1,234'],
  ['2024-05-01', 'May 1, 2024'],
  ['horse', 'horse'],
])('firstOf gives each function the original operand: %j', ([a, text]) => {
  const any = firstOf(intlFunctions.number, intlFunctions.date, intlFunctions.string);
  expect(run('{$a :any}', { a }, { functions: { any } })).toMatchObject({ text, types: [] });
});

test('firstOf keeps the reports of the winner only, on every call', () => {
  const loser = (context) => (
    context.onError('bad-option', 'Lost'),
    { type: 'x', toString: throwing(new Error('No')) }
  );
  const message = new MessageFormat('en', '{1 :any signDisplay=x}', {
    functions: { any: firstOf(loser, intlFunctions.number) },
  });
  const reasons = [];
  for (let round = 0; round < 2; round++)
    expect(message.format({}, ({ reason }) => reasons.push(reason))).toBe('1');
  expect(reasons).toEqual(Array(2).fill(expect.stringContaining('signDisplay')));
});

test('when all of firstOf fail, the earlier errors are the causes', () => {
  const { text, errors } = run(
    '{x :any}',
    {},
    { functions: { any: firstOf(intlFunctions.number, intlFunctions.date) } },
  );
  expect([text, errors.length]).toEqual(['{|x|}', 1]);
  expect([errors[0].message, errors[0].cause.message]).toEqual([
    expect.stringContaining('ISO 8601'),
    expect.stringContaining('number'),
  ]);
});

test('describe gives the values of the locals that the call used', () => {
  const source = `.input {$n :integer} .local $next = {$n :offset add=1} .local $word = {hi}
    .local $broken = {$missing} .local $unused = {no} {{{$next} {$word} {$broken}}}`;
  const [error] = run(source, { n: 1.2 }).errors;
  expect(describeError(error, { values: true }).values).toStrictEqual({
    n: 1.2,
    next: 2,
    word: 'hi',
  });
  expect(describeError(error).values).toBeUndefined();
});

test.for(['\x1b[2J\n', '\r', '\x7f\x9b', '\u2028', '\u202e', '\ud800'])(
  'no error message holds the characters %j',
  (raw) => {
    const functions = {
      thrower() {
        throw new Error(`a${raw}b`);
      },
    };
    const { errors } = run(
      `{|a${raw}b| :number} {1 :number signDisplay=|${raw}|} {:thrower} {$x :date}`,
      { x: raw },
      { functions },
    );
    expect(errors).toHaveLength(4);
    for (const { message, reason } of errors) expect(message + reason).toMatch(/^[ -~]+$/);
  },
);

test.for([
  ['bad-oprand', /no built-in error tag "bad-oprand"; did you mean bad-operand\?/],
  [undefined, /no built-in error tag "undefined"/],
  ['syntax-error', /No handler can recover from syntax-error/],
  ['duplicate-variant', /from duplicate-variant/],
  ['bad-selector', /from bad-selector/],
  ['bad-variant-key', /from bad-variant-key/],
  ['missing-message', /from missing-message/],
  [['bad-locale', 'limt'], /from bad-locale/],
])('recoverFrom(%j) throws, since its handler could never run', ([tags, message]) => {
  expect(() => recoverFrom(tags, () => '')).toThrow(message);
});

test.for([
  ['no-such-user', 1],
  [['bad-operand', 'bad-selector', 'limt'], 2],
  [
    ['error', 'limit', 'resolution-error', 'unknown-function', 'function-error', 'not-formattable'],
    0,
  ],
  [['my:tag', defineErrorTag('own', 'Its own')], 0],
  [[], 0],
])('recoverFrom(%j) may run, and warns %i times', ([tags, count]) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  recoverFrom(tags, () => '');
  const types = warn.mock.calls.map(([error]) => error.type);
  warn.mockRestore();
  expect(types).toEqual(Array(count).fill('bad-config'));
});
