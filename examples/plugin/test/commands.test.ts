// These run the built commands, as the plugin's author and its users would.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import suite from '../suite.json';

const cwd = fileURLToPath(new URL('..', import.meta.url));

function run(bin, ...args) {
  const path = fileURLToPath(new URL(`../../../node_modules/.bin/${bin}`, import.meta.url));
  return spawnSync(path, args, { cwd, encoding: 'utf8' });
}

test('mf2-conformance passes the suite with the plugin, and fails it without', () => {
  expect(run('mf2-conformance', 'suite.json', '--plugin', './src/index.js')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`${suite.tests.length} passed, 0 failed`),
  });
  expect(run('mf2-conformance', 'suite.json').status).toBe(1);
});

test.for(['mf2-plugin-example', './src/index.js'])('mf2 format loads it as %s', (plugin) => {
  const message = '{$user :ns:get field=name} pays {5.5 :ns:price per=kg}';
  const values = '{ "user": { "name": "Kat" } }';
  expect(run('mf2', 'format', message, '--values', values, '--plugin', plugin)).toMatchObject({
    status: 0,
    stdout: 'Kat pays €5.50/kg\n',
    stderr: '',
  });
});

test('an error from the signature reaches the user of mf2 format', () => {
  const message = '.input {$n :ns:sign} .match $n negtive {{down}} * {{up}}';
  expect(run('mf2', 'format', message, 'n=-1', '--plugin', 'mf2-plugin-example')).toMatchObject({
    status: 1,
    stdout: 'up\n',
    stderr: expect.stringMatching(/bad-variant-key[^]*did you mean negative/i),
  });
});

test('tsc accepts the plugin, and infers what inference.test-d.ts expects', () => {
  expect(run('tsc', '-p', '.')).toMatchObject({ status: 0, stdout: '' });
});
