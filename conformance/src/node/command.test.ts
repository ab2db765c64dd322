import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bin, conformance, suiteOf, write } from '../test-support/command.js';

const good = { src: 'café', exp: 'café' };
const bad = { src: 'a', exp: 'b' };
const text = JSON.stringify(suiteOf(good));

test.for([
  [[good], [], '1 passed, 0 failed', 0],
  [[good, bad], [], '1 passed, 1 failed', 1],
  [[good, { src: 'a' }], [], '1 passed, 0 failed, 1 skipped', 0],
  [[good, { src: 'a' }], ['--fail-on-skip'], '1 passed, 0 failed, 1 skipped', 1],
  [[good, { ...bad, tags: ['x'] }], ['--exclude-tag=x'], '1 passed, 0 failed', 0],
  [[good, { ...bad, tags: ['x'] }], ['--tag=x'], '0 passed, 1 failed', 1],
  [[good], ['--adapter=intl', '--adapter=messageformat'], '2 passed, 0 failed', 0],
])('%j with %j ends with %s', async ([tests, flags, summary, code]) => {
  const path = write({ 'a.json': suiteOf(...tests) });
  expect(await conformance([path(), ...flags])).toMatchObject({ summary, code, stderr: '' });
});

test('folders are read at any depth, and each file once', async () => {
  const path = write({
    'a.json': text,
    'x/y/b.json': text,
    'x/notes.md': '',
    'tests.schema.json': {},
  });
  symlinkSync(path(), path('x/loop'));
  expect((await conformance([path(), path('a.json')])).summary).toBe('2 passed, 0 failed');
});

test.for([
  ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a suite may have %s', async ([, bytes]) => {
  expect((await conformance([write({ 'a.json': bytes })()])).summary).toBe('1 passed, 0 failed');
});

test.for([
  [[], 'Name a suite'],
  [['@none.json'], 'none.json: there is no such file or folder'],
  [['@empty'], 'there is no .json file in this folder'],
  [['@broken.json'], /broken\.json: it is not JSON: .* at line 2, column 14/],
  [['@latin.json'], 'it is not UTF-8 at line 1'],
  [['@a.json', '--format=xml'], 'Allowed choices are text, json, junit, markdown'],
  [['@a.json', '--timeout=soon'], 'whole number of milliseconds'],
  [['@a.json', '--tag=typo'], 'No case is left to run'],
  [['@a.json', '--adapter=itnl'], 'the built-in adapters are intl, '],
  [['@a.json', '--adapter=intl', '--adapter=intl'], 'Two adapters have the name "intl"'],
  [['@a.json', '--adapter', '@nothing.mjs'], 'an object with "MessageFormat" or "run"'],
  [['@a.json', '--adapter', '@throws.mjs'], 'throws.mjs: not today'],
  [['@a.json', '--plugin', '@nothing.mjs'], 'must export its functions by name'],
  [['@a.json', '--plugin=x', '--exec=cat'], '--plugin cannot reach'],
  [['@a.json', '--known-failures', '@none.json'], 'there is no such file'],
  [['@a.json', '--known-failures', '@a.json', '--update-known-failures'], 'must be written as'],
  [['@a.json', '--update-known-failures'], 'needs --known-failures'],
  [['@a.json', '--executor'], 'standard input'],
])('%j is unusable', async ([args, message]) => {
  const path = write({
    'a.json': text,
    'empty/notes.md': '',
    'broken.json': '{\n "tests": [] []',
    'latin.json': Buffer.from(text, 'latin1'),
    'nothing.mjs': 'export default {};',
    'throws.mjs': 'throw new Error("not today");',
  });
  const result = await conformance(args.map((arg) => (arg[0] === '@' ? path(arg.slice(1)) : arg)));
  expect(result).toMatchObject({ code: 2, stdout: '' });
  expect(result.stderr).toMatch(message);
});

test('known failures let only regressions fail', async () => {
  const path = write({ 'a.json': suiteOf(good, bad), known: { other: { 'X/1': 'kept' } } });
  const run = (...flags) =>
    conformance([path('a.json'), '--known-failures', path('known'), ...flags]);
  const known = () => JSON.parse(readFileSync(path('known'), 'utf8'));
  const change = (...tests) => writeFileSync(path('a.json'), JSON.stringify(suiteOf(...tests)));

  expect((await run()).code).toBe(1);
  expect((await run('--update-known-failures')).code).toBe(0);
  expect(Object.values(known().intl)).toEqual(['text: expected "b", got "a"']);
  expect(await run()).toMatchObject({
    code: 0,
    stdout: 'Known failures, not counted below: 1\n1 passed, 0 failed\n',
  });

  change(bad, { ...good, exp: 'tea' });
  expect(await run()).toMatchObject({ code: 1, summary: '0 passed, 1 failed' });

  change({ ...bad, exp: 'a' });
  expect((await run()).stdout).toContain('No longer a known failure [intl]: Sample/');
  await run('--update-known-failures');
  expect(known()).toEqual({ other: { 'X/1': 'kept' } });
});

const built = (args, cwd, env) =>
  spawnSync(process.execPath, [bin, ...args], {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });

test.for(['shout.mjs', './named.mjs', 'node_modules/shout', 'shout'])(
  'a plugin is found as %s',
  (plugin) => {
    const functions = `{ 'x:shout': (_, __, text) => ({ type: 'string', toString: () => text + '!' }) }`;
    const path = write({
      'a.json': suiteOf({ src: '{hi :x:shout}', exp: 'hi!' }),
      'shout.mjs': `export default ${functions}`,
      'named.mjs': `export const functions = ${functions}`,
      'node_modules/shout/package.json': { name: 'shout', exports: { import: './lib/main.mjs' } },
      'node_modules/shout/lib/main.mjs': `export default ${functions}`,
    });
    const { stdout, stderr } = built(
      ['a.json', '--plugin', plugin, '--adapter=intl', '--adapter=compiled'],
      path(),
    );
    expect(stdout + stderr).toMatch(/\n2 passed, 0 failed\n$/);
  },
);

test.for(['America/Los_Angeles', 'Pacific/Kiritimati'])(
  'a datetime without a zone does not shift in %s',
  (TZ) => {
    const params = [{ name: 'd', type: 'datetime', value: '2031-07-04T19:05:00' }];
    const src = '{$d :time} {$d :time timeZone=UTC}';
    const path = write({ 'a.json': suiteOf({ locale: 'de', src, params, exp: '19:05 19:05' }) });
    const { stdout } = built(['a.json', '--adapter=intl', '--adapter=messageformat'], path(), {
      TZ,
    });
    expect(stdout).toMatch(/\n2 passed, 0 failed\n$/);
  },
);
