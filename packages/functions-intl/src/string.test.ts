import { expect, test } from 'vitest';
import { MessageFormat, partsOf, run } from '../../runtime/src/test-support/run.js';

const element = Object.freeze({ $$typeof: Symbol.for('react.element'), type: 'a', props: {} });

test.for([
  ['an element', element],
  ['an object with no prototype', Object.create(null)],
  ['an array with an element', ['by ', element]],
])('%s reaches the parts whole, as it does with no function', ([, x]) => {
  const bare = new MessageFormat('en', '{$x}').formatToParts({ x });
  expect(bare[1].value).toBe(x);
  for (const source of [
    '{$x :string}',
    '.input {$x :string} {{{$x}}}',
    '.input {$x :string} {{{$x :string}}}',
  ]) {
    const parts = new MessageFormat('en', source).formatToParts({ x }, expect.unreachable);
    expect(parts).toEqual(bare);
    expect(parts[1].value).toBe(x);
    expect(run(source, { x })).toMatchObject({ text: '{$x}', types: ['bad-operand'] });
  }
});

test('an element cannot select', () => {
  expect(run('.input {$x :string} .match $x a {{a}} * {{other}}', { x: element })).toMatchObject({
    text: 'other',
    types: ['bad-operand', 'bad-selector'],
  });
});

test.for([
  [new URL('https://example.com/'), 'https://example.com/'],
  [['a', 'b'], 'a,b'],
  [new String('boxed'), 'boxed'],
])('an object with a text of its own is that text: %s', ([x, value]) => {
  expect(partsOf('{$x :string}', { x })).toEqual([{ type: 'string', locale: 'en', value }]);
});
