import { execSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { inPackage, write } from '../src/test-support/command.js';

test('every combination passes the shared suites on the newest Node', () => {
  const path = write({ 'package.json': { private: true } });
  // The package's install script is what fetches the binary for this platform.
  execSync('npm install --ignore-scripts=false --no-audit node@latest', {
    cwd: path(),
    stdio: 'pipe',
  });
  const node = path('node_modules/node/bin/node');
  const run = (...args) => spawnSync(node, args, { encoding: 'utf8' });
  expect(Number.parseInt(run('-p', 'process.versions.node').stdout)).toBeGreaterThanOrEqual(24);

  const { stdout, stderr, status } = run(inPackage('scripts/run-shared.mjs'));
  expect(stdout + stderr).toMatch(/\n\d{4,} passed, 0 failed\n/);
  expect(status).toBe(0);
});
