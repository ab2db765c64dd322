import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openProject } from '../project.js';
import { folderWith } from '../test-support/folder.js';

const built = new URL('../../dist/internal.js', import.meta.url);
const NAMES = ['de.json', 'en.json', 'fr.json', 'pl.json'];

/** Rewrites every file in a process that signals itself at the third call of `name`. */
function interrupt(signal, name) {
  const cwd = folderWith(Object.fromEntries(NAMES.map((each) => [each, 'old'])));
  const script = `
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    import { writeFiles } from '${built}';
    const real = fs.${name};
    let calls = 0;
    fs.${name} = (...args) => {
      if (++calls === 3) process.kill(process.pid, '${signal}');
      return real(...args);
    };
    syncBuiltinESMExports();
    await writeFiles(new Map(${JSON.stringify(NAMES)}.map((each) => [each, 'new'])));
    console.log('went on');`;
  const child = spawnSync(process.execPath, ['--input-type=module', '-e', script], { cwd });
  expect([child.signal, `${child.stdout}${child.stderr}`]).toEqual([signal, '']);
  return cwd;
}

const contentsOf = (cwd) => readdirSync(cwd).map((name) => readFileSync(join(cwd, name), 'utf8'));

test.for([
  ['SIGINT', 'writeFileSync'],
  ['SIGINT', 'renameSync'],
  ['SIGTERM', 'renameSync'],
])('%s during %s ends the process once all files are written', ([signal, name]) => {
  expect(contentsOf(interrupt(signal, name))).toEqual(NAMES.map(() => 'new'));
});

test.for([
  ['writeFileSync', 'old'],
  ['renameSync', 'new'],
])('after SIGKILL during %s, the next run finds all files %s', ([name, text]) => {
  const cwd = interrupt('SIGKILL', name);
  expect(readdirSync(cwd)).not.toEqual(NAMES);
  openProject({ cwd, catalog: '.' }).catalog();
  expect(contentsOf(cwd)).toEqual(NAMES.map(() => text));
});
