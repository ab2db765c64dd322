import { spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, mf2 } from '../test-support/mf2.js';

const ARGS = ['compile', 'locales', '--out', 'out', '--import-from', 'mf2kit'];

test('it says what it compiled', async () => {
  const cwd = folderWith({ 'locales/de.json': '{ "a": "A" }', 'locales/pl.yaml': 'a: B' });
  expect(await mf2([...ARGS, '--source-locale', 'de'], { cwd })).toEqual({
    stdout: 'Compiled 1 message in 2 locales to out\n',
    stderr: '',
    code: 0,
  });
  expect(fs.readFileSync(join(cwd, 'out/index.js'), 'utf8')).toContain('sourceLocale = "de"');
});

test('it notes warnings, files that it left out, and a missing package', async () => {
  const cwd = folderWith({
    'mf2.config.json': '{ "catalog": "locales" }',
    'locales/en.json': '{ "a": "A" }',
    'locales/pl.json': '{}',
    'locales/german.json': '{}',
  });
  const { stderr, code } = await mf2(['compile', '--out', 'out'], { cwd });
  expect(stderr).toMatch(
    /german\.json: It is not read[^]*1 warning[^]*mf2kit, which is not installed/,
  );
  expect(code).toBe(0);
});

test.for([
  ['a bad message', '{ "a": "{1 :nmber}" }', 1],
  ['a broken file', '{ "a": ', 2],
])('%s gets the report and the exit code of mf2 check', async ([, text, code]) => {
  const cwd = folderWith({ 'locales/en.json': text });
  const checked = await mf2(['check', 'locales'], { cwd });
  const compiled = await mf2(ARGS, { cwd });
  expect(compiled.stderr).toContain(checked.stderr);
  expect(compiled.stderr).toMatch(/en\.json:1:[^]*out was left as it was/);
  expect([compiled.code, checked.code, fs.existsSync(join(cwd, 'out'))]).toEqual([
    code,
    code,
    false,
  ]);
});

test.for([
  [['compile', 'locales'], /--out/],
  [['compile', '--out', 'out'], /No catalogue was given/],
  [[...ARGS, '--plugin', 'nothing.js'], /nothing\.js/],
  [[...ARGS, '--import-from', 'other'], /mf2kit, @mf2kit/],
])('%j is unusable', async ([args, message]) => {
  const cwd = folderWith({ 'locales/en.json': '{}' });
  expect(await mf2(args, { cwd })).toMatchObject({
    stderr: expect.stringMatching(message),
    code: 2,
  });
});

test('--watch follows edits, errors, a replaced folder and the configuration', async () => {
  const cwd = folderWith({
    'mf2.config.json': '{ "catalog": "locales" }',
    'locales/en.json': '{ "a": "first" }',
    'other/en.json': '{ "a": "moved" }',
  });
  const bin = fileURLToPath(new URL('../../bin/mf2.js', import.meta.url));
  const child = spawn(process.execPath, [bin, 'compile', '--out', 'out', '--watch'], { cwd });
  onTestFinished(() => void child.kill());
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const write = (name, text) => fs.writeFileSync(join(cwd, name), text);
  const output = () => fs.readFileSync(join(cwd, 'out/en.js'), 'utf8');
  const eventually = (read) => expect.poll(read, { timeout: 20_000 });

  await eventually(output).toContain('first');
  write('locales/en.json', '{ "a": "{" }');
  await eventually(() => stderr).toContain('syntax-error');
  expect(output()).toContain('first');

  fs.rmSync(join(cwd, 'locales'), { recursive: true });
  await eventually(() => stderr).toContain('error: locales');
  fs.mkdirSync(join(cwd, 'locales'));
  write('locales/en.json', '{ "a": "second" }');
  await eventually(output).toContain('second');

  write('mf2.config.json', '{ "catalog": "other" }');
  await eventually(output).toContain('moved');
  write('other/en.json', '{ "a": "last" }');
  await eventually(output).toContain('last');
});

test("it says so if the output shares a folder with a CommonJS package's files", async () => {
  const cwd = folderWith({
    'package.json': '{"type": "commonjs"}',
    'locales/en.json': '{"a": "A"}',
    'src/main.js': '',
  });
  const stderrOf = async (out) => (await mf2(['compile', 'locales', '--out', out], { cwd })).stderr;
  expect(await stderrOf('src')).toContain('as CommonJS');
  expect(await stderrOf('src/messages')).not.toContain('as CommonJS');
});

test('--optimize lists the messages that it cannot settle', async () => {
  const cwd = folderWith({
    'locales/en.json': '{"a": "A", "b": "{$n :number minimumFractionDigits=$digits}"}',
  });
  const { stderr } = await mf2(['compile', 'locales', '--out', 'out', '--optimize'], { cwd });
  expect(stderr).toMatch(/full runtime into the app:\n {2}b: .* \(en\)\n(?! )/);
});
