import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { readSuites } from '../src/node.js';
import { inPackage } from '../src/test-support/command.js';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const schema = read(inPackage('../../shared/unicode-suite/tests.schema.json'));
const validate = new Ajv({ strict: false, allErrors: true }).compile(schema);
const files = readSuites(inPackage('suites')).map(({ file }) => relative(inPackage(''), file));

test.for(files)('%s is valid against the Unicode schema', (file) => {
  validate(read(inPackage(file)));
  const needsMore = /unsupported-operation|not-formattable/.test(file);
  const faults = (validate.errors ?? []).filter(
    ({ instancePath }) => !(needsMore && /\/expErrors\/\d+\/type$/.test(instancePath)),
  );
  expect(faults).toEqual([]);
});
