import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { inPackage, suiteOf, write } from './test-support/command.js';

test('each case is a test that passes, fails or is skipped', () => {
  const path = write({
    'a.json': suiteOf({ src: 'a', exp: 'a' }, { src: 'b', exp: 'c' }, { src: 'd' }),
    'a.test.mjs': `import { testSuites } from ${JSON.stringify(inPackage('dist/vitest.js'))};
      testSuites('a.json', { adapter: { name: 'echo', run: ({ src }) => ({ result: src, errors: [] }) } });`,
  });
  const args = [inPackage('../node_modules/vitest/vitest.mjs'), 'run', '--reporter=json'];
  const { stdout } = spawnSync(process.execPath, args, { cwd: path(), encoding: 'utf8' });
  expect(JSON.parse(stdout).testResults[0].assertionResults).toMatchObject([
    { status: 'passed', title: 'Sample: tests[0] a' },
    { status: 'failed', failureMessages: [expect.stringContaining('expected "c", got "b"')] },
    { status: 'skipped' },
  ]);
});
