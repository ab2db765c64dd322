import { expect, test } from 'vitest';
import { conformance } from '../test-support/command.js';

async function answers(...lines) {
  const input = lines.map((line) => (typeof line === 'string' ? line : JSON.stringify(line)));
  const { stdout } = await conformance(['--executor'], input.join('\r\n'));
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

const request = (fields) => ({ test_type: 'message_fmt2', label: '007', locale: 'en', ...fields });

test.for([
  [
    'a message',
    request({ src: 'Hi {$a}', params: [{ name: 'a', value: 'Bo' }], hexhash: 'ab' }),
    { label: '007', result: 'Hi Bo' },
  ],
  [
    'a direction',
    request({ src: 'hello {world :string u:dir=rtl}' }),
    { result: 'hello \u2067world\u2069' },
  ],
  [
    'a direction with no isolation',
    request({ src: '{a :string u:dir=rtl}', bidiIsolation: 'none' }),
    { result: 'a' },
  ],
  ['right-to-left text', request({ src: '{א}' }), { result: '\u2068א\u2069' }],
  ['a source in pieces', request({ src: ['a', 'b'] }), { result: 'ab' }],
  ['a fallback', request({ src: '{$a}' }), { result: '{$a}', errors: ['unresolved-variable'] }],
  [
    'an invalid message',
    request({ src: '{' }),
    { label: '007', error: expect.any(String), error_type: 'syntax-error' },
  ],
  [
    'another test type',
    request({ test_type: 'collation' }),
    { label: '007', unsupported: 'the test type "collation"' },
  ],
  ['no source', request({}), { label: '007', error: expect.stringContaining('"src"') }],
  [
    'bad params',
    request({ src: '', params: [1] }),
    { error: expect.stringContaining('params[0]') },
  ],
  ['rubbish', 'rubbish', { error: expect.stringContaining('JSON') }],
  [
    '#VERSION',
    '#VERSION',
    {
      icuVersion: process.versions.icu,
      cldrVersion: process.versions.cldr,
      platformVersion: expect.any(String),
    },
  ],
  ['#TESTS', '#TESTS', { supported_tests: ['message_fmt2'] }],
])('the executor answers %s, and goes on', async ([, line, expected]) => {
  expect(await answers(line, request({ src: 'next' }))).toMatchObject([
    expected,
    { result: 'next' },
  ]);
});

test('it ignores empty lines and stops at #EXIT', async () => {
  expect(await answers('', '#EXIT', request({ src: 'late' }))).toEqual([]);
});
