import { expect, test } from 'vitest';
import { firstOf, MessageError, MessageFunctionError } from './index.js';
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
