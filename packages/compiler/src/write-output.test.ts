import * as fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { HEADER } from './generate/locale-module.js';
import { createApp } from './test-support/app.js';
import { writeOutput } from './write-output.js';

vi.mock('node:fs', { spy: true });
const real = await vi.importActual('node:fs');

/** Lets some calls through, and fails the next as a full disk would. */
function failAfter(call, name, count) {
  for (let index = 0; index < count; index++) call.mockImplementationOnce(real[name]);
  call.mockImplementationOnce(() => {
    throw new Error('ENOSPC');
  });
}

const files = new Map(['a.js', 'b.js', 'c.js'].map((name) => [name, `${HEADER} new`]));

test.for([
  ['writeFileSync', 1],
  ['renameSync', 0],
  ['renameSync', 2],
  ['copyFileSync', 2],
])('when %s fails after %i calls, the folder is as it was', ([name, count]) => {
  const app = createApp({ 'out/a.js': HEADER, 'out/c.js': HEADER, 'out/old.js': HEADER });
  const before = app.snapshot('out');
  failAfter(fs[name], name, count);
  expect(() => writeOutput(app.path('out'), files, { stale: ['old.js'], cwd: app.cwd })).toThrow(
    'ENOSPC',
  );
  expect(app.snapshot('out')).toEqual(before);
});

test('when a first run fails, it leaves no folder', () => {
  const app = createApp({});
  failAfter(fs.renameSync, 'renameSync', 1);
  expect(() => writeOutput(app.path('deep/out'), files, { cwd: app.cwd })).toThrow('ENOSPC');
  expect(fs.existsSync(app.path('deep'))).toBe(false);
});
