import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fieldsFor, kindOf, readValue, step, valuesOf, writeValue } from './fields.js';

test.for([
  ['string', 'text'],
  ['integer', 'number'],
  ['boolean', 'boolean'],
  ['time', 'date'],
  ['datetime | duration', 'date'],
  ['number vector[2] | datetime vector[2]', 'list'],
  ['duration | number', 'any'],
  ['unknown', 'any'],
])('the type %s gets a field for %s', ([type, kind]) => {
  expect(kindOf({ name: 'x', type, isDeclared: false })).toBe(kind);
});

test.for([
  ['text', ' 007 ', ' 007 '],
  ['text', '12', '12'],
  ['number', ' 1.50 ', 1.5],
  ['number', '12345678901234567890', '12345678901234567890'],
  ['number', '1e999', '1e999'],
  ['number', '1,5', '1,5'],
  ['number', '', ''],
  ['boolean', 'false', false],
  ['date', '2027-03-14 ', '2027-03-14'],
  ['list', 'Ada, 2,true', ['Ada', 2, true]],
  ['list', '["a, b"]', ['a, b']],
  ['list', '', []],
  ['any', '007', '007'],
  ['any', '"12"', '12'],
  ['any', '{"value": 1, "currency": "EUR"}', { value: 1, currency: 'EUR' }],
])('a %s field reads %j as %j', ([kind, text, value]) => {
  expect(readValue(kind, text)).toEqual(value);
});

test('any sample can be written in a field and read again', () => {
  const item = fc.oneof(fc.string(), fc.integer(), fc.boolean(), fc.constantFrom('1', 'a, b', '['));
  fc.assert(
    fc.property(item, fc.array(item), (one, list) => {
      expect(readValue('any', writeValue('any', one))).toEqual(one);
      expect(readValue('list', writeValue('list', list))).toEqual(list);
    }),
  );
});

test('typed text beats the sample, and null leaves the value out', () => {
  const names = ['typed', 'sampled', 'unset', '__proto__'];
  const variables = names.map((name) => ({ name, type: 'number', isDeclared: false }));
  const typed = new Map([
    ['typed', '1'],
    ['unset', null],
    ['__proto__', '4'],
  ]);
  const values = valuesOf(fieldsFor(variables, typed, { typed: 9, sampled: 2, unset: 3 }));
  expect(Object.entries(values)).toEqual([
    ['typed', 1],
    ['sampled', 2],
    ['__proto__', 4],
  ]);
});

test.for([
  ['0', -1, '-1'],
  ['1.10', 1, '2.10'],
  ['9007199254740993', 1, '9007199254740994'],
  ['', 1, '0'],
  ['many', 1, 'many'],
])('%j steps by %i to %j', ([text, by, expected]) => {
  expect(step(text, by)).toBe(expected);
});
