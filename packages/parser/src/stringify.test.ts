import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMessage, stringifyMessage } from './index.js';
import { anyModel } from './test-support/arbitraries.js';

test('any model comes back from its source', () => {
  fc.assert(
    fc.property(anyModel, (model) => {
      expect(parseMessage(stringifyMessage(model))).toEqual(model);
    }),
    { numRuns: 1000 },
  );
});

test.for([
  '',
  ' a | \\{b\\} ',
  '{{.env}}',
  '{|a b| :f o=|| p=$q @r}{#b /}{/b}',
  '.input {$n :number}\n.local $m = {$n}\n.match $n $m\n|*| 1 {{a}}\n* * {{b}}',
])('prints %j as a person would write it', (source) => {
  expect(stringifyMessage(parseMessage(source))).toBe(source);
});

test.for([
  ['a\0'],
  [{ type: 'expression', arg: { type: 'variable', name: 'a} {$secret' } }],
  [{ type: 'expression', arg: { type: 'variable', name: '0' } }],
  [{ type: 'markup', kind: 'open', name: 'a:b:c' }],
])('what MF2 cannot say is refused, not changed: %#', (pattern) => {
  expect(() => stringifyMessage({ type: 'message', declarations: [], pattern })).toThrow(
    'cannot be written in MF2',
  );
});
