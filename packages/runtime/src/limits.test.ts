import { expect, test } from 'vitest';
import { MessageFormat, run } from './test-support/run.js';

test.for(['{$a}', '{$a :string}'])(
  'a long local shown 10,000 times as %s is a limit error',
  (placeholder) => {
    const source = `.local $a = {|${'x'.repeat(100_000)}|} {{${placeholder.repeat(10_000)}}}`;
    const message = new MessageFormat('en', source);
    const types = [];
    const onError = ({ type }) => types.push(type);
    expect(message.format({}, onError)).toBe('{\ufffd}');
    expect(message.formatToParts({}, onError)).toEqual([{ type: 'fallback', source: '\ufffd' }]);
    expect(types).toEqual(['limit', 'limit']);
  },
);

test('a result may have 100,000,000 characters, and no more', () => {
  const a = 'x'.repeat(50_000_000);
  const message = new MessageFormat('en', '{$a}{$b}', { bidiIsolation: 'none' });
  expect(message.format({ a, b: a }).length).toBe(100_000_000);
  expect(message.formatToParts({ a, b: a }).length).toBe(2);
  expect(run('{$a}{$b}', { a, b: `${a}x` }).types).toEqual(['limit']);
});

test.for(['', 'user.'])('3,000 missing variables $%s… do not each search 3,000 values', (path) => {
  const names = Array.from({ length: 3000 }, (_, index) => index);
  let searches = 0;
  const counted = new Proxy(
    { 'e\u0301': 'found', ...Object.fromEntries(names.map((index) => [`given${index}`, index])) },
    { ownKeys: (target) => (searches++, Reflect.ownKeys(target)) },
  );
  const source = `${names.map((index) => `{$${path}missing${index}}`).join('')} {$${path}\u00e9}`;
  const { text, errors } = run(source, path ? { user: counted } : counted);
  expect(errors).toHaveLength(3000);
  expect(text).toMatch(/ found$/);
  expect(searches).toBeLessThan(20);
});
