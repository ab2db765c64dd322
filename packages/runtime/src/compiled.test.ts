import { datetime, number } from '@mf2kit/functions-intl';
import { parseMessage } from '@mf2kit/parser';
import { expect, test, vi } from 'vitest';
import { defineMessage, formatToParts } from './compiled.js';
import { defineFunction } from './define-function.js';

const define = (source, functions, locale = 'en') =>
  defineMessage(locale, 'the.id', parseMessage(source), functions);

test('a message formats in the locale that it was given', () => {
  const files = define('.input {$n :number} .match $n few {{pliki}} * {{inne}}', { number }, 'pl');
  expect([files({ n: 22 }), files({ n: 5 })]).toEqual(['pliki', 'inne']);
});

test('each call has its own time zone', () => {
  const at = define('{$at :datetime}', { datetime }, 'de');
  const hourIn = (timeZone) => /\d+:\d\d/.exec(at({ at: new Date(0) }, { timeZone }))[0];
  expect(['UTC', 'Asia/Tokyo', 'UTC'].map(hourIn)).toEqual(['00:00', '09:00', '00:00']);
});

test('each call has its own bidi strategy', () => {
  const hello = define('Hi {$name}');
  expect(hello({ name: 'A' })).toBe('Hi \u2068A\u2069');
  expect(hello({ name: 'A' }, { bidiIsolation: 'none' })).toBe('Hi A');
  expect(hello({ name: 'A' })).toBe('Hi \u2068A\u2069');
});

test('each call has its own recovery', () => {
  const hello = define('{$name}');
  const options = { bidiIsolation: 'none', onError() {} };
  expect(hello({}, options)).toBe('{$name}');
  expect(hello({}, { ...options, recover: [() => 'you'] })).toBe('you');
});

test('an error goes to onError, and knows the id', () => {
  const onError = vi.fn();
  define('{$name}')({}, { onError });
  const [[error]] = onError.mock.calls;
  expect([error.type, error.origin().id]).toEqual(['unresolved-variable', 'the.id']);
});

test('the work is done on first use, and once for equal options', () => {
  const prepare = vi.fn();
  const message = define('{:x}', { x: defineFunction({ prepare, format: () => 'x' }) });
  expect(prepare).toHaveBeenCalledTimes(0);
  message({}, { timeZone: 'UTC' });
  formatToParts(message, {}, { timeZone: 'UTC', onError() {} });
  expect(prepare).toHaveBeenCalledTimes(1);
});

test.for([
  ['text', () => 'Hi', [{ type: 'text', value: 'Hi' }]],
  ['an empty message', () => '', []],
  ['markup', define('{#br/}'), [{ type: 'markup', kind: 'standalone', name: 'br' }]],
])('formatToParts gives the parts of %s', ([, message, parts]) => {
  expect(formatToParts(message)).toEqual(parts);
});
