import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emptyProject, writeFiles } from '../../../test/packaging/workspace.js';
import { withMessages } from './config.js';
import { getTranslator } from './index.js';
import { translator } from './catalog.js';

const BUILD = 'phase-production-build';

function createApp(files) {
  const cwd = emptyProject();
  writeFiles(cwd, {
    'next.config.ts': '',
    'mf2.config.json': { catalog: 'locales' },
    'locales/en.json': { hi: 'Hi' },
    'locales/pl.json': { hi: 'Cześć' },
    ...files,
  });
  return { cwd, read: (path) => readFileSync(join(cwd, path), 'utf8') };
}

test("the app's own configuration is kept, also from a function", async () => {
  const { cwd, read } = createApp();
  const own = async (phase) => ({
    basePath: '/shop',
    env: { phase },
    turbopack: { root: '/', resolveAlias: { a: 'b' } },
    webpack: (config) => ({ ...config, own: true }),
  });
  const config = await withMessages(own, { cwd })(BUILD, {});
  expect(config).toMatchObject({
    env: { phase: BUILD },
    turbopack: { root: '/', resolveAlias: { a: 'b' } },
  });
  expect(config.webpack({ resolve: { alias: {} } }, { isServer: false })).toEqual({
    own: true,
    resolve: { alias: { '@mf2kit/next/catalog': join(cwd, '.mf2/browser.mjs') } },
  });
  expect(read('.mf2/browser.mjs')).toContain('{"timeZone":"UTC","basePath":"/shop"}');
});

test('the declarations go where tsconfig.json looks, and git ignores the rest', async () => {
  const { cwd, read } = createApp({ 'src/app/page.tsx': '' });
  await withMessages({}, { cwd })(BUILD, {});
  expect(read('src/mf2-env.d.ts')).toContain('"../.mf2/messages/index.js"');
  expect(read('.mf2/.gitignore')).toBe('*\n');
});

test('next start reads no catalogue and writes nothing', async () => {
  const { cwd } = createApp({ 'locales/en.json': '{' });
  expect(await withMessages({ a: 1 }, { cwd })('phase-production-server', {})).toEqual({ a: 1 });
  expect(existsSync(join(cwd, '.mf2'))).toBe(false);
});

test('watching keeps no process alive, since other tools load the configuration too', () => {
  const { cwd, read } = createApp();
  const script = `import { withMessages } from '@mf2kit/next/config';
    await withMessages({}, { cwd: ${JSON.stringify(cwd)} })('phase-development-server', {});`;
  execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: import.meta.dirname,
    timeout: 60_000,
  });
  expect(read('.mf2/server.mjs')).toContain('["en","pl"]');
});

test.for([
  [{ timezone: 'UTC' }, {}, 'there is no option "timezone"'],
  [{ timeZone: 'Warsaw' }, {}, '"Warsaw" is no time zone'],
  [{ timeZoneCookie: true }, {}, 'timeZoneCookie must be a string'],
  [{ bidiIsolation: 'off' }, {}, 'must be "default" or "none"'],
  [{ shared: 'markup' }, {}, 'shared names markup'],
  [{ cwd: import.meta.dirname }, {}, 'has no next.config'],
  [{ catalog: 'gone' }, {}, 'gone'],
  [{}, { 'locales/pl.json': { hi: '{$a' } }, /pl\.json:1:\d+/],
])('%j with %j stops the build', async ([options, files, reason]) => {
  const { cwd } = createApp(files);
  await expect(withMessages({}, { cwd, ...options })(BUILD, {})).rejects.toThrow(reason);
  expect(existsSync(join(cwd, '.mf2'))).toBe(false);
});

test('without the wrapper, or on the wrong side, the error says what to do', () => {
  expect(() => translator([])).toThrow('withMessages()');
  expect(() => getTranslator()).toThrow('call useTranslator()');
});

test.for([
  ['15.5.0', /needs Next.js 16.3 or later, and the app has 15.5.0/],
  ['16.10.0', /object/],
])('with Next.js %s the outcome is %s', async ([version, outcome]) => {
  const { cwd } = createApp({ 'node_modules/next/package.json': { version } });
  expect(await withMessages({}, { cwd })(BUILD, {}).then(String, String)).toMatch(outcome);
});
