import { expect, onTestFinished, test, vi } from 'vitest';
import { firstOf, MessageError, MessageFunctionError, recoverFrom } from './index.js';
import { MessageFormat, run } from './test-support/run.js';

const throwing = (thrown) => () => {
  throw thrown;
};

test.for([
  [new Error('It broke'), 'function-error', 'It broke.'],
  ['text', 'function-error', 'A function threw "text".'],
  [{ message: 5 }, 'function-error', 'A function threw an object.'],
  // As the package messageformat throws it.
  [{ type: 'bad-option', message: 'No' }, 'bad-option', 'No.'],
  [{ type: 'syntax-error', message: 'No' }, 'function-error', 'No.'],
  [new MessageError('limit', 'Too long'), 'limit', 'Too long.'],
])('what a function throws becomes an error: %#', ([thrown, type, message]) => {
  const { errors } = run('{:x:f}', {}, { functions: { 'x:f': throwing(thrown) } });
  expect(errors).toMatchObject([{ type, message }]);
});

test.for([
  ['alone', () => 'text'],
  ['in firstOf', firstOf(() => 'text')],
])('a function that returns no message value is told so, %s', ([, handler]) => {
  expect(run('{:x:f}', {}, { functions: { 'x:f': handler } })).toMatchObject({
    text: '{:x:f}',
    errors: [
      {
        type: 'bad-function-result',
        message: expect.stringMatching(/with a type|no message value/),
      },
    ],
  });
});

test('an error that is reported after its call belongs to no later call', () => {
  let late;
  function keep({ onError }) {
    late = onError;
    return { type: 'x', toString: () => '' };
  }
  const message = new MessageFormat('en', '{:x:f}', { functions: { 'x:f': keep } });
  const error = new MessageFunctionError('bad-option', 'Late');
  message.format();
  late(error);
  message.format({}, throwing(new Error('No error is expected')));
  expect(error.source).toBeUndefined();
});

test('a handler sees where the error is from, and one that throws is reported and passed over', () => {
  const recover = [throwing(new Error('No')), (error) => `${error.source} ${error.origin().id}`];
  expect(run('{$a}', {}, { recover, id: 'hello' })).toMatchObject({
    text: '$a hello',
    types: ['function-error'],
  });
});

test('a replacement that has no text is reported, and gets no second try', () => {
  const recover = [vi.fn(() => ({}))];
  expect(run('{$v}', { v: {} }, { recover })).toMatchObject({
    text: '{$v}',
    types: ['bad-operand'],
  });
  expect(recover[0]).toHaveBeenCalledOnce();
});

test.for([
  ['syntax-error', /handle it where it is reported/],
  [undefined, /give a plugin's tag as its object/],
])('recoverFrom(%s) says what to do', ([tag, suggestion]) => {
  expect(() => recoverFrom(tag, () => 1)).toThrow(suggestion);
});

test.for(['with', 'without'])('%s AggregateError, firstOf keeps every cause', (host) => {
  if (host === 'without') vi.stubGlobal('AggregateError', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const first = new MessageFunctionError('bad-operand', 'First');
  const causeAfter = (last) =>
    run('{:x:f}', {}, { functions: { 'x:f': firstOf(throwing(first), throwing(last)) } }).errors[0]
      .cause;
  expect(causeAfter(new MessageFunctionError('bad-option', 'Last'))).toBe(first);
  const foreign = new Error('Last');
  const joined = causeAfter(foreign);
  expect(joined.errors).toEqual([first, foreign]);
  expect(joined.name).toBe(host === 'with' ? 'AggregateError' : 'Error');
});

test('firstOf reports once what a function reports while it formats', () => {
  const noisy = ({ onError }) => ({
    type: 'x',
    toString: () => (onError('bad-option', 'No'), 'a'),
  });
  expect(run('{:x:f}', {}, { functions: { 'x:f': firstOf(noisy) } }).types).toEqual(['bad-option']);
});

test('only the first ten errors of a call suggest a name', () => {
  const { errors } = run('{$cuont}'.repeat(12), { count: 1 });
  expect(errors.filter(({ suggestion }) => suggestion)).toEqual(errors.slice(0, 10));
});

test.for([
  ['{a :string u:dir=up}', 'The option u:dir cannot be "up" here.'],
  ['{a :string u:id=$missing}', 'The option u:id has no value.'],
])('the error of %s names the option', ([source, message]) => {
  expect(run(source, {}).errors.pop().message).toBe(message);
});

test.for([
  [
    throwing(new MessageFunctionError('unsupported-operation', 'No rules')),
    'unsupported-operation',
    ': No rules.',
  ],
  [throwing(new Error('No')), 'function-error', '.'],
  [(onError) => (onError('bad-option', 'No'), ['a']), 'bad-option', '.'],
  [() => 'a', undefined, '.'],
])(
  'a selector that fails matches only *, and has the failure as its cause: %#',
  ([select, cause, ending]) => {
    const functions = {
      'x:f': ({ onError }) => ({ type: 'x', selectKeys: () => select(onError) }),
    };
    const { text, errors } = run(
      '.local $a = {:x:f} .match $a a {{a}} * {{other}}',
      {},
      { functions },
    );
    const last = errors.pop();
    expect([text, last.message, last.cause?.type]).toEqual([
      'other',
      `$a cannot choose a variant${ending}`,
      cause,
    ]);
    expect(errors.map(({ type }) => type)).toEqual(cause === 'bad-option' ? [cause] : []);
  },
);

test('an empty message is the empty string', () => {
  expect(run('', {}).text).toBe('');
});
