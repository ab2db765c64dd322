import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('a wrong id or value fails in tsc, and a right one does not', () => {
  const project = join(import.meta.dirname, 'types');
  const options = { shell: true, encoding: 'utf8' };
  expect(spawnSync(`npx tsc -p "${project}"`, options)).toMatchObject({ stdout: '', status: 0 });
});
