import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import { parseMessage, stringifyMessage } from 'mf2kit';
import { expect, test } from 'vitest';
import { anyModel } from './test-support/arbitraries.js';

const suite = new URL('../../../../shared/unicode-suite/', import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, suite), 'utf8'));
const fitsSchema = new Ajv({ strict: false }).compile(read('message.json'));
const isValidJson = (source) => fitsSchema(JSON.parse(JSON.stringify(parseMessage(source))));

const files = readdirSync(new URL('tests', suite), { recursive: true }).filter(
  (name) => name.endsWith('.json') && name !== 'syntax-errors.json',
);

test.for(files)("the models of %s fit the specification's schema", (file) => {
  const cases = read(`tests/${file}`).tests.filter(
    ({ expErrors }) => !/syntax-error|duplicate-option/.test(JSON.stringify(expErrors)),
  );
  expect(cases).not.toEqual([]);
  expect(cases.filter(({ src }) => !isValidJson(src))).toEqual([]);
});

test('so does any model that the parser gives', () => {
  fc.assert(fc.property(anyModel, (model) => isValidJson(stringifyMessage(model))));
});
