import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { testFunctions } from '@mf2kit/conformance/test-functions';
import { intlFunctions } from '@mf2kit/functions-intl';
import { errorTags } from '@mf2kit/model';
import { types } from '@mf2kit/runtime';
import { expect, test } from 'vitest';
import { checkMessage } from './index.js';

const shared = fileURLToPath(new URL('../../../../shared', import.meta.url));
const suitesIn = (folder, recursive) =>
  readdirSync(join(shared, folder), { recursive })
    .filter((name) => name.endsWith('.json'))
    .map((name) => join(shared, folder, name));

const cases = [...suitesIn('unicode-suite/tests', true), ...suitesIn('cases', false)].flatMap(
  (path) => {
    const { defaultTestProperties, tests } = JSON.parse(readFileSync(path, 'utf8'));
    return tests.map((each) => ({ ...defaultTestProperties, ...each }));
  },
);

/** The suite's own functions are plain, so they get the signatures that its README describes. */
function signed(name, keys) {
  const options = { decimalPlaces: ['0', '1'], fails: ['never', 'select', 'format', 'always'] };
  const signature = { operand: types.number, options, keys };
  return [name, Object.assign((...args) => testFunctions[name](...args), { signature })];
}
const functions = {
  ...intlFunctions,
  ...Object.fromEntries([
    signed('test:function', types.string),
    signed('test:select', types.string),
    signed('test:format'),
  ]),
};

/** The suite calls a type error Bad Operand. */
const errorsOf = ({ src, locale }) =>
  checkMessage(src, { functions, locale })
    .filter(({ severity }) => severity === 'error')
    .map(({ rule }) => (rule === 'type-error' ? 'bad-operand' : rule));

const expectedOf = ({ expErrors = [] }) => expErrors.map(({ type }) => type);

/** These fail only with the values that their cases pass. */
const VALUES_DECIDE = [
  '{$n :number}',
  '{$p :currency currency=USD}',
  '{$x :datetime}',
  '.local $foo = {$bar :number} {{bar {$foo}}}',
  '.input {$foo :number} {{bar {$foo}}}',
];

/** The first error that does not come from the values. What follows from it is not reported again. */
function causeOf(each) {
  const expected = expectedOf(each);
  if (VALUES_DECIDE.includes(each.src)) return undefined;
  return expected[0] === 'unresolved-variable'
    ? expected.find((type) => type === 'unknown-function')
    : expected[0];
}

test('the suites are there', () => {
  expect(cases.length).toBeGreaterThan(500);
});

test.for(cases.filter((each) => !causeOf(each)))('no error in $src', (each) => {
  expect(errorsOf(each)).toEqual([]);
});

test.for(cases.filter(causeOf))('the error of $src', (each) => {
  const cause = causeOf(each);
  const errors = errorsOf(each);
  // An invalid message never runs, so its case is silent on the made-up functions that it calls.
  const isInvalid = errorTags[cause].lineage.some((tag) => /syntax|data-model/.test(tag));
  expect(errors).toContain(cause);
  expect([...expectedOf(each), ...(isInvalid ? ['unknown-function'] : [])]).toEqual(
    expect.arrayContaining(errors),
  );
});
