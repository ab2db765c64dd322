import { testSuites } from '@mf2kit/conformance/vitest';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { errorTags } from '@mf2kit/model';
import { expect, test } from 'vitest';
import { OUR_ADAPTERS } from '../scripts/shared.mjs';
import { bin, inPackage } from '../src/test-support/command.js';

const suites = inPackage('suites');

testSuites(suites, { failOnSkip: true });

test.for(OUR_ADAPTERS)('the built %s adapter passes them away from UTC', (adapter) => {
  const { stdout, stderr } = spawnSync(process.execPath, [bin, suites, '--adapter', adapter], {
    env: { ...process.env, TZ: 'America/Los_Angeles' },
    encoding: 'utf8',
  });
  // Most must be packed, or that adapter would test only the full runtime.
  const notes = adapter === 'packed' ? 'Cases \\[packed\\]: \\d{3,} packed, .*\n' : '';
  expect(stdout + stderr).toMatch(new RegExp(`^${notes}\\d{3,} passed, 0 failed\n$`));
});

const kinds = ['data-model-error', 'resolution-error', 'function-error'];
// No message can cause these: they come from a faulty model or plugin.
const beyondSuites = ['malformed-model', 'bad-function-result'];
const types = Object.values(errorTags)
  .filter(({ name, lineage }) => kinds.includes(lineage[1]) && !beyondSuites.includes(name))
  .map(({ name }) => name);

test.for(['syntax-error', ...types])('%s has a suite', (type) => {
  expect(readdirSync(inPackage('suites/errors'))).toContain(`${type}.json`);
});
