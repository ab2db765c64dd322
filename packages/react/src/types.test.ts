import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('a wrong id or value fails in tsc, and a right one does not', () => {
  const options = { cwd: import.meta.dirname, shell: true, encoding: 'utf8' };
  expect(spawnSync('npx tsc -p test-support', options)).toMatchObject({ stdout: '', status: 0 });
});
