import { expect, test } from 'vitest';
import * as types from './types.js';

const NONE = undefined;

test.for([
  [
    types.unknown,
    'unknown',
    [
      [null, null],
      [0, 0],
    ],
  ],
  [
    types.string,
    'string',
    [
      ['a', 'a'],
      [1, '1'],
      [true, 'true'],
      [{}, NONE],
      [null, NONE],
    ],
  ],
  [
    types.boolean,
    'boolean',
    [
      [true, true],
      ['true', true],
      [false, false],
      ['false', false],
      [1, NONE],
      ['', NONE],
    ],
  ],
  [
    types.number,
    'number',
    [
      ['-1.5e3', -1500],
      [12n, 12],
      [Infinity, Infinity],
      [NaN, NONE],
      ['01', NONE],
      [[1], NONE],
    ],
  ],
  [
    types.integer,
    'integer',
    [
      ['12', 12],
      [1.5, NONE],
      [2 ** 53, NONE],
    ],
  ],
  [
    types.decimal,
    'number',
    [
      [12n, 12n],
      ['1.50', 1.5],
      ['1e-999', 0],
      ['0.12345678901234567890', '0.1234567890123456789'],
      ['12345678901234567890.00', '12345678901234567890'],
    ],
  ],
  [
    types.digitSize(1, 21),
    'integer',
    [
      [0, NONE],
      [1, 1],
      ['21', 21],
      [22, NONE],
      ['01', NONE],
    ],
  ],
  [
    types.digitSize(),
    'integer',
    [
      [0, 0],
      [99, 99],
      [-1, NONE],
      ['a', NONE],
    ],
  ],
  [
    types.oneOf('1', 'a'),
    'string',
    [
      [1, '1'],
      ['a', 'a'],
      ['A', NONE],
    ],
  ],
  [
    types.matching(/^\d/g, 'a digit'),
    'string',
    [
      ['1a', '1a'],
      ['1a', '1a'],
      ['a1', NONE],
      [1, NONE],
    ],
  ],
  [
    types.listOf(types.integer),
    'integer vector[*]',
    [
      [[], []],
      [
        ['1', Object(2)],
        [1, 2],
      ],
      [[1, 'a'], NONE],
      ['1', NONE],
    ],
  ],
  [
    types.listOf(types.integer, 2),
    'integer vector[2]',
    [
      [
        [1, 2],
        [1, 2],
      ],
      [[1], NONE],
    ],
  ],
  [types.listOf(types.listOf(types.integer, 2)), 'integer matrix[*, 2]', [[[[1, 2]], [[1, 2]]]]],
  [types.listOf(types.listOf(types.integer), 3), 'integer matrix[3, *]', [[[[1]], NONE]]],
])('a type has its name, and reads its values: %#', ([type, name, rows]) => {
  expect(type.name).toBe(name);
  expect(rows.map(([given]) => [given, type.read(given)])).toEqual(rows);
});

test('editors are offered both booleans', () => {
  expect(types.boolean.values).toEqual(['true', 'false']);
});

test('a number beyond the largest double is over the limit', () => {
  expect(() => types.decimal.read('1e309')).toThrow(expect.objectContaining({ type: 'limit' }));
});

test.for([
  ['2026-03-04', '2026-03-04T00:00:00.000Z', null],
  ['2026-03-04 10:00', '2026-03-04T10:00:00.000Z', null],
  ['2026-03-04T10:00:05.5Z', '2026-03-04T10:00:05.500Z', 'UTC'],
  ['2026-03-04T10:00+0130', '2026-03-04T08:30:00.000Z', '+01:30'],
  ['2026-03-04T10:00-02', '2026-03-04T12:00:00.000Z', '-02:00'],
  [0, '1970-01-01T00:00:00.000Z', undefined],
  [new Date(8.64e15 - 864e5), '+275760-09-12T00:00:00.000Z', undefined],
])('the date %s is %s, in the zone %s', ([given, time, zone]) => {
  const date = types.datetime.read(given);
  expect([date.toISOString(), date.zone]).toEqual([time, zone]);
});

test.for(['2026-02-30', '2026-13-01', '0000-01-01', '2026-03-04T24:00', 'soon', NaN, 8.64e15, {}])(
  '%s is not a date',
  (given) => {
    expect(types.datetime.read(given)).toBeUndefined();
  },
);

test('a date that was read from a string has that string as its text', () => {
  expect(`${types.datetime.read('2026-03-04')}`).toBe('2026-03-04');
  expect(types.datetime).toMatchObject({
    name: 'datetime',
    expected: expect.stringContaining('ISO'),
  });
});
