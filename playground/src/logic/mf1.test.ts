import { expect, test } from 'vitest';
import { mayBeMF1, readAsMF1 } from './mf1.js';

test.for([
  ['Hi {name}', true],
  ['{ n , plural, other {#}}', true],
  ['{0} files', true],
  ['Hi {$name', false],
  ['{|a|} {1 :number}', false],
  ['.input {$n :number} .match $n * {{files}}', false],
  ['{{files}}', false],
])('whether %j is worth loading the converter for: %s', ([source, expected]) => {
  expect(mayBeMF1(source)).toBe(expected);
});

test('a simple argument is MF2 too', async () => {
  expect(await readAsMF1('Hi {name}')).toMatchObject({
    isValidMF2: true,
    conversion: { text: expect.stringContaining('{$name') },
  });
});

test('broken MF1 says where', async () => {
  expect(await readAsMF1('{n, plural, one {#}')).toEqual({
    isValidMF2: false,
    failure: expect.stringContaining('line 1'),
  });
});
