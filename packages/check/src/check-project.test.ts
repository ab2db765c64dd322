import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openProject } from '@mf2kit/project/internal';
import { expect, onTestFinished, test } from 'vitest';
import { checkProject } from './check-project.js';

test.for([
  [undefined, ['warning']],
  ['error', ['error']],
  ['off', []],
])("a further check's rule follows the setting %s", async ([severity, expected]) => {
  const cwd = mkdtempSync(join(tmpdir(), 'mf2-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'en.json'), '{"a": "A"}');
  writeFileSync(
    join(cwd, 'mf2.config.json'),
    JSON.stringify({ rules: { 'stale-translation': severity } }),
  );
  const project = openProject({ cwd, catalog: '.' });
  const place = { file: 'app.js', start: 0, end: 1, line: 1, column: 1 };
  const check = async (_target, report) =>
    report({ rule: 'stale-translation', message: 'Old.', ...place }, 't()');

  const { diagnostics, files } = await checkProject(
    { project, catalog: project.catalog() },
    { checks: [check] },
  );
  expect(diagnostics.map((each) => each.severity)).toEqual(expected);
  expect(files.some(({ text }) => text === 't()')).toBe(expected.length > 0);
});
