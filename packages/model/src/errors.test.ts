import { expect, test } from 'vitest';
import {
  defineErrorTag,
  errorTags,
  isMessageError,
  MessageDataModelError,
  MessageError,
  MessageFunctionError,
  MessageResolutionError,
  MessageSyntaxError,
} from './index.js';
import { didYouMean, show } from './wording.js';

test.for([
  [MessageSyntaxError, 'MessageSyntaxError', 'syntax-error'],
  [MessageDataModelError, 'MessageDataModelError', 'duplicate-variant'],
  [MessageResolutionError, 'MessageResolutionError', 'bad-selector'],
  [MessageFunctionError, 'MessageFunctionError', 'bad-option'],
  [MessageError, 'MessageError', 'limit'],
])('a class gives its errors the ancestors that the tree lists: %#', ([Class, name, type]) => {
  const error = new Class(type, 'It broke');
  expect(error).toMatchObject({ name, type, tags: errorTags[type].lineage });
  expect(error.see).toBe(`mf2kit/docs/errors.md#${type}`);
  expect(error).toBeInstanceOf(Error);
});

test('an error is its tag and each ancestor, by name or by object, and nothing else', () => {
  const error = new MessageFunctionError('bad-option', 'It broke');
  const matched = Object.values(errorTags).filter((tag) => error.is(tag));
  expect(matched.map(({ name }) => name)).toEqual(['error', 'function-error', 'bad-option']);
  expect([error.is('function-error'), error.is('bad-operand')]).toEqual([true, false]);
});

test('the message is one sentence with the position and the suggestion', () => {
  const error = new MessageError('limit', 'It broke', {
    line: 2,
    column: 5,
    suggestion: 'mend it',
  });
  expect(error.message).toBe('It broke at line 2, column 5; mend it.');
  expect(error.reason).toBe('It broke');
});

test("a plugin's tag has several ordered parents, and changes no one else's tree", () => {
  const before = JSON.stringify(errorTags);
  const network = defineErrorTag('net:timeout', 'The network was too slow');
  const own = defineErrorTag('acme:timeout', 'Acme was too slow', {
    parents: [network, 'bad-operand'],
  });
  const error = new MessageFunctionError(own, 'No answer in 5 s');
  expect(error.type).toBe('acme:timeout');
  expect(error.tags).toEqual([
    'acme:timeout',
    'net:timeout',
    'bad-operand',
    'function-error',
    'error',
  ]);
  expect(error.see).toBe('mf2kit/docs/errors.md#bad-operand');
  expect(new MessageFunctionError(network, 'Slow').is(own)).toBe(false);
  expect(JSON.stringify(errorTags)).toBe(before);
});

test('a misspelt parent is named', () => {
  expect(() => defineErrorTag('a:b', 'Text', { parents: ['bad-opton'] })).toThrow(
    '"bad-opton"; did you mean bad-option?',
  );
});

test('an error of another copy is known by its fields', () => {
  expect(isMessageError({ type: 'limit', tags: ['limit'], is: () => true })).toBe(true);
  expect([null, undefined, 'limit', new Error('x'), { is: () => true }].some(isMessageError)).toBe(
    false,
  );
});

test.for([
  ['fwe', 'few'],
  ['oen', 'one'],
  ['MANY', 'many'],
  ['othr', 'other'],
  ['zerro', 'zero'],
  ['tho', 'two'],
  ['horse', undefined],
  ['few', undefined],
])('the suggestion for %s is %s', ([word, meant]) => {
  const categories = ['zero', 'one', 'two', 'few', 'many', 'other'];
  expect(didYouMean(word, categories)).toBe(meant && `did you mean ${meant}?`);
});

test.for([
  ['a\nb', '"a\\nb"'],
  ['x'.repeat(100), `"${'x'.repeat(60)}…"`],
  [Symbol('s'), 'Symbol(s)'],
  [Object.create(null), 'an object'],
  [null, 'null'],
])('a value is shown short and on one line: %#', ([value, shown]) => {
  expect(show(value)).toBe(shown);
});

test('every built-in tag has a description', () => {
  expect(Object.values(errorTags).filter(({ description }) => !description)).toEqual([]);
});

test('a tag with no built-in parent is documented under "error"', () => {
  expect(defineErrorTag('a:b', 'Text', { parents: [] }).see).toBe('mf2kit/docs/errors.md#error');
});

test("a parent that is named by a plugin's name says to give the object", () => {
  expect(() => defineErrorTag('a:b', 'Text', { parents: ['net:timeout'] })).toThrow(
    expect.objectContaining({ type: 'error', suggestion: expect.stringContaining('its object') }),
  );
});

test('the error of a message escapes control characters, and a plain one may span lines', () => {
  const reason = 'a\tb\n\u001b';
  expect(new MessageFunctionError('bad-option', reason).message).toBe('a b\\u000a\\u001b.');
  expect(new MessageError('bad-config', reason).message).toBe(`${reason}.`);
});

test('a date is named, but not shown', () => {
  expect([new Date(0), new Date(NaN)].map(show)).toEqual(['a Date', 'an invalid Date']);
});
