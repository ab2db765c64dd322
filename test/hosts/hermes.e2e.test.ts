import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { shell, writeFiles } from '../packaging/workspace.js';
import { bundle } from './bundle.js';
import { entries, numbers, plurals, withNoIntl } from './expected.js';
import { bundlePackedApp, packedWithNoIntl } from './packed-app.js';

const BINARIES = {
  linux: 'linux64-bin/hermes',
  darwin: 'osx-bin/hermes',
  win32: 'win64-bin/hermes.exe',
};

/** FormatJS's polyfills need this beside the preset. Our own code must not. */
const STATIC_BLOCKS = '@babel/plugin-transform-class-static-block';

const folder = mkdtempSync(join(tmpdir(), 'mf2kit-hermes-'));

beforeAll(() => {
  writeFiles(folder, { 'package.json': { private: true } });
  const tools = [
    'hermes-engine-cli@0.12.0',
    '@react-native/babel-preset@0.81',
    '@babel/core@7',
    `${STATIC_BLOCKS}@7`,
  ];
  shell(folder, 'npm', 'install', '--ignore-scripts', ...tools);
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Transpiles with React Native's preset, as Metro does, and runs the result on the VM. */
function runOnHermes(script, plugins = []) {
  const { transformSync } = createRequire(join(folder, 'index.js'))('@babel/core');
  const { code } = transformSync(script, {
    cwd: folder,
    filename: 'app.js',
    configFile: false,
    compact: false,
    plugins,
    presets: [['module:@react-native/babel-preset', { enableBabelRuntime: false }]],
  });
  writeFiles(folder, { 'app.js': code });
  const hermes = join(folder, 'node_modules/hermes-engine-cli', BINARIES[process.platform]);
  return JSON.parse(shell(folder, hermes, '-w', 'app.js'));
}

test('the VM is Hermes, and has no Intl', () => {
  expect(runOnHermes('print(JSON.stringify([typeof HermesInternal, typeof Intl]))')).toEqual([
    'object',
    'undefined',
  ]);
});

test('the core and a catalogue run on Hermes, and a number or a date gives an error that says why', () => {
  expect(runOnHermes(bundle(entries.plain))).toMatchObject({
    ...withNoIntl,
    money: expect.stringMatching(/^\{\$n\} \{\$n\} \| .*mf2kit\/formatjs/),
    dates: expect.stringMatching(/^\{\$d\} .*Intl\.DateTimeFormat/),
  });
});

test('numbers and plurals run on Hermes with mf2kit/formatjs', () => {
  expect(runOnHermes(bundle(entries.formatjs), [STATIC_BLOCKS])).toMatchObject({
    ...withNoIntl,
    ...numbers,
    plurals,
  });
});

test('an optimised catalogue runs on Hermes', async () => {
  expect(runOnHermes(await bundlePackedApp())).toMatchObject(packedWithNoIntl);
});
