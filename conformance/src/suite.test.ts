import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSuite } from './suite.js';
import { suiteOf } from './test-support/command.js';

const date = (value) => ({ src: '', params: [{ name: 'd', type: 'datetime', value }] });

test.for([
  [[], 'the suite must be an object, but is []'],
  [{}, 'the suite has no "tests"'],
  [{ tests: [] }, 'tests is empty'],
  [{ tests: {} }, 'tests must be a list'],
  [{ tests: [{ src: 'a' }] }, 'tests[0] has no "locale"'],
  [suiteOf({ exp: 'a' }), 'tests[0] has no "src"'],
  [suiteOf({ src: 'a' }, { src: 'a', exp: 1 }), 'tests[1].exp must be a string, but is 1'],
  [suiteOf({ src: 'a', expError: [] }), 'tests[0] has the unknown field "expError"'],
  [suiteOf({ src: 'a', constructor: 1 }), 'tests[0] has the unknown field "constructor"'],
  [suiteOf({ src: 'a', expErrors: ['bad-option'] }), 'tests[0].expErrors[0] must be an object'],
  [suiteOf({ src: 'a', expParts: [{}] }), 'tests[0].expParts[0] has no "type"'],
  [suiteOf({ src: 'a', params: { n: 1 } }), 'tests[0].params must be a list'],
  [
    suiteOf({ src: 'a', bidiIsolation: 'off' }),
    'tests[0].bidiIsolation must be "default" or "none"',
  ],
  [suiteOf(date('May 5')), 'tests[0].params[0].value must be an ISO 8601 date or time'],
  [suiteOf(date('2031-02-30')), 'tests[0].params[0].value must be an ISO 8601 date or time'],
])('a suite of the wrong shape is refused: %j', ([json, message]) => {
  expect(() => parseSuite(json, 'a.json')).toThrow(`a.json: ${message}`);
});

test('any JSON as a test gives a suite or an error that names the place', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (json) => {
      expect(() => parseSuite(suiteOf(json), 'a.json')).toThrow(/^a\.json: tests\[0\]/);
    }),
  );
});

test("a case's own fields replace the defaults", () => {
  const [each] = parseSuite(suiteOf({ src: 'a', locale: 'fr' })).cases;
  expect(each).toMatchObject({ locale: 'fr', bidiIsolation: 'none', params: [] });
});

test('ids last when cases move, and tell equal inputs apart', () => {
  const ids = (...sources) =>
    parseSuite(suiteOf(...sources.map((src) => ({ src })))).cases.map(({ id }) => id);
  const [a, b] = ids('a', 'b');
  expect(ids('b', 'a', 'a')).toEqual([b, a, `${a}-2`]);
  expect(a).not.toBe(b);
});
