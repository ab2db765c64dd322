import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage, suiteOf, write } from '../src/test-support/command.js';

/** An empty project with the packed runner installed, and none of our other packages. */
function project(files) {
  const path = write({
    'package.json': { private: true },
    'a.json': suiteOf({ src: 'a', exp: 'a' }),
    ...files,
  });
  const npm = (...args) =>
    execFileSync('npm', args, { cwd: path(), encoding: 'utf8', stdio: 'pipe' });
  const tarball = npm('pack', '--ignore-scripts', '--silent', inPackage('')).trim();
  npm('install', '--no-audit', `./${tarball}`);
  const run = (...args) => {
    const { stdout, stderr } = spawnSync(path('node_modules/.bin/mf2-conformance'), args, {
      cwd: path(),
      encoding: 'utf8',
    });
    return stdout + stderr;
  };
  return { path, run };
}

test('alone, it runs an adapter of its user, and says what the others need', () => {
  const { run } = project({
    'echo.mjs': 'export default { run: ({ src }) => ({ result: src, errors: [] }) };',
  });
  expect(run('a.json', '--adapter=echo.mjs')).toBe('1 passed, 0 failed\n');
  expect(run('a.json')).toBe(
    'error: This adapter needs @mf2kit/parser or mf2kit; run "npm install --save-dev mf2kit".\n',
  );
  expect(run('a.json', '--adapter=messageformat')).toContain(
    'npm install --save-dev messageformat',
  );
});

test('beside mf2kit, which keeps our packages to itself, the default adapter works', () => {
  const { path, run } = project();
  const copy = (from, to) => {
    for (const name of ['package.json', 'dist']) {
      cpSync(inPackage(`../${from}/${name}`), path(`node_modules/${to}/${name}`), {
        recursive: true,
      });
    }
  };
  copy('.', 'mf2kit');
  for (const name of ['model', 'parser', 'runtime', 'functions-intl', 'catalog']) {
    copy(`packages/${name}`, `mf2kit/node_modules/@mf2kit/${name}`);
  }
  expect(run('node_modules/@mf2kit/conformance/suites')).toMatch(/^\d{3,} passed, 0 failed\n$/);
  expect(run('a.json', '--adapter=formatjs')).toMatch(
    /needs @formatjs\/intl-\w+; run "npm install/,
  );
});
