import fc from 'fast-check';
import { expect, test } from 'vitest';
import intl from './adapters/intl.js';
import { ask } from './ask.js';
import { parseSuite, runSuites } from './index.js';
import { suiteOf } from './test-support/command.js';

const sample = {
  src: '{#b}{7 :number} {$a}{$b}',
  exp: '7 {$a}{$b}',
  expErrors: [{ type: 'unresolved-variable' }, { type: 'unresolved-variable' }],
  expParts: [
    { type: 'markup', kind: 'open', name: 'b' },
    { type: 'number', parts: [{ type: 'integer', value: '7' }] },
    { type: 'text', value: ' ' },
    { type: 'fallback', source: '$a' },
    { type: 'fallback', source: '$b' },
  ],
};

const run = (tests, adapter = intl, options) =>
  runSuites([parseSuite(suiteOf(...tests))], adapter, options);
const resultOf = async (each, ...rest) => (await run([each], ...rest)).suites[0].results[0];

/** Our own implementation, with one thing changed in its answer. */
const altered = (change) => ({
  name: 'altered',
  async run(request) {
    const answer = await ask(intl, request);
    change(answer);
    return answer;
  },
});

test('a right answer passes', async () => {
  expect(
    await resultOf(
      sample,
      altered(() => {}),
    ),
  ).toMatchObject({ status: 'passed' });
});

test.for([
  ['wrong text', (a) => (a.result = '8 {$a}{$b}'), 'text: expected "7 {$a}{$b}", got "8'],
  ['an invisible difference', (a) => (a.result += '\u2069'), '\\u2069'],
  ['no text', (a) => delete a.result, 'got nothing'],
  ['an error missing', (a) => a.errors.pop(), 'errors: expected'],
  ['an error too many', (a) => a.errors.push('bad-option'), 'bad-option'],
  ['an error repeated', (a) => a.errors.push('unresolved-variable'), 'errors: expected'],
  ['another error', (a) => (a.errors[0] = 'bad-operand'), 'bad-operand'],
  ['an error missing from the parts call', (a) => a.partsErrors.pop(), 'errors of the parts'],
  ['a part missing', (a) => a.parts.pop(), 'parts: expected'],
  ['a part too many', (a) => a.parts.push({ type: 'text', value: '' }), 'parts: expected'],
  ['parts out of order', (a) => a.parts.reverse(), 'parts: expected'],
  ['a wrong piece of a number', (a) => (a.parts[1].parts[0].value = '8'), 'parts: expected'],
  ['an option too many on markup', (a) => (a.parts[0].options = { x: '1' }), 'parts: expected'],
  ['an id that markup does not have', (a) => (a.parts[0].id = 'x'), 'parts: expected'],
  ['a part that is null', (a) => (a.parts[0] = null), 'parts: expected'],
  ['errors that are not strings', (a) => (a.errors = [1]), 'not a list of strings'],
  ['wrong text, though the errors are unseen', (a) => ((a.result = ''), delete a.errors), 'text'],
  ['a throw', () => JSON.parse('{'), 'the implementation threw'],
])('a wrong adapter is caught: %s', async ([, change, reason]) => {
  const { status, reasons } = await resultOf(sample, altered(change));
  expect(status).toBe('failed');
  expect(reasons.join()).toContain(reason);
});

test.for([
  ['no parts', (a) => delete a.parts, 'gives no parts'],
  ['no error types', (a) => delete a.errors, 'types of its errors'],
  ['unsupported', (a) => (a.unsupported = 'no markup'), 'no markup'],
])('what cannot be judged is skipped: %s', async ([, change, reason]) => {
  const reasons = [expect.stringContaining(reason)];
  expect(await resultOf(sample, altered(change))).toMatchObject({ status: 'skipped', reasons });
});

test.for([
  ['skipped', 'it expects nothing', { src: 'a' }],
  ['passed', 'it expects only no errors', { src: 'a', expErrors: [] }],
  ['failed', 'no expErrors means none', { src: '{$a}', exp: '{$a}' }],
  [
    'failed',
    'a rejected message has no parts',
    { src: '{', expParts: [], expErrors: [{ type: 'syntax-error' }] },
  ],
  [
    'passed',
    'errors may come in any order',
    { src: '{$a :number}', expErrors: [{ type: 'bad-operand' }, { type: 'unresolved-variable' }] },
  ],
])('a case is %s if %s', async ([status, , each]) => {
  expect((await resultOf(each)).status).toBe(status);
});

test.for([
  ['prints another message', () => 'other', 'it prints as "other"'],
  ['prints what does not parse', () => '{', 'round trip'],
])('a printer that %s fails the case', async ([, stringify, reason]) => {
  const { status, reasons } = await resultOf(sample, { ...intl, stringify });
  expect([status, reasons]).toEqual(['failed', [expect.stringContaining(reason)]]);
});

test('an error that format throws is not taken for one that it reports', async () => {
  class MessageFormat {
    format() {
      throw Object.assign(new Error('oops'), { type: 'bad-operand' });
    }
  }
  const each = { src: '{a :number}', expErrors: [{ type: 'bad-operand' }] };
  expect((await resultOf(each, { name: 'thrower', MessageFormat })).status).toBe('failed');
});

test.for([
  [
    'loop',
    () => {
      for (;;);
    },
  ],
  ['wait', () => new Promise(() => {})],
])('an endless %s fails its case, and the run goes on', async ([, hang]) => {
  const adapter = {
    name: 'slow',
    run: ({ src }) => (src === 'a' ? hang() : { result: src, errors: [] }),
  };
  const { suites } = await run(
    [
      { src: 'a', exp: 'a' },
      { src: 'b', exp: 'b' },
    ],
    adapter,
    { timeout: 500 },
  );
  expect(suites[0].results.map(({ reasons }) => reasons)).toEqual([
    ['the implementation gave no answer in 500 ms'],
    [],
  ]);
});

test('an adapter is not told what is expected', async () => {
  let seen;
  await resultOf(sample, { name: 'spy', run: (request) => (seen = request) });
  expect(Object.keys(seen)).toEqual(['locale', 'src', 'bidiIsolation', 'params', 'tags']);
});

test('no arbitrary answer passes or stops the run', async () => {
  const fields = { result: fc.anything(), errors: fc.anything(), parts: fc.anything() };
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(fc.anything(), fc.record(fields, { requiredKeys: [] })),
      async (answer) => {
        expect((await resultOf(sample, { name: 'noise', run: () => answer })).status).toBe(
          'failed',
        );
      },
    ),
  );
});

const tagged = [
  { src: 'a', exp: 'a', tags: ['u:id'] },
  { src: 'b', exp: 'b', tags: ['u:id', 'u:dir'] },
  { src: 'c', exp: 'c' },
];

test.for([
  [{ tags: ['u:id'] }, 'ab'],
  [{ excludeTags: ['u:dir'] }, 'ac'],
  [{ tags: ['u:id'], excludeTags: ['u:dir'] }, 'a'],
])('tags choose cases: %j', async ([options, sources]) => {
  const { suites } = await run(tagged, intl, options);
  expect(suites[0].results.map((result) => result.case.src).join('')).toBe(sources);
});

test("an adapter's unsupported tags are skipped", async () => {
  const adapter = { ...intl, unsupportedTags: ['u:dir'] };
  expect(await run(tagged, adapter)).toMatchObject({ passed: 2, skipped: 1 });
});

test('only skips every other case', async () => {
  const tests = [...tagged, { src: 'd', exp: 'd', only: true }];
  expect(await run(tests)).toMatchObject({ passed: 1, failed: 0, skipped: 3 });
});
