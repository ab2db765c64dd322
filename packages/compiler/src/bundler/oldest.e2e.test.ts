import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { compile } from '../compile.js';
import esbuildPlugin from '../esbuild.js';
import rollupPlugin from '../rollup.js';
import { createApp, POLISH_PLURAL } from '../test-support/app.js';
import vitePlugin from '../vite.js';
import webpackPlugin from '../webpack.js';

/** The versions that the manual states. */
const OLDEST = {
  vite: '5.0.0',
  rollup: '4.0.0',
  webpack: '5.75.0',
  esbuild: '0.17.0',
};

let folder;
const load = (path) => createRequire(join(folder, 'index.js'))(path);
const loadVite = () => import(pathToFileURL(join(folder, 'node_modules/vite/dist/node/index.js')));

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'mf2-bundlers-'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: OLDEST }));
  const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline', '--silent'];
  execFileSync('npm', ['install', ...flags], { cwd: folder });
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Each builds main.js into dist/main.js. */
const builds = {
  async vite(app, options, target) {
    const { build } = await loadVite();
    const lib = { entry: app.path('main.js'), formats: ['es'], fileName: () => 'main.js' };
    const plugins = [vitePlugin(options)];
    await build({
      root: app.cwd,
      css: { postcss: {} },
      configFile: false,
      logLevel: 'silent',
      plugins,
      build: { lib, target },
    });
  },
  async rollup(app, options) {
    const bundle = await load('rollup').rollup({
      input: app.path('main.js'),
      external: /^mf2kit/,
      plugins: [rollupPlugin({ cwd: app.cwd, ...options })],
      onwarn() {},
    });
    await bundle.write({ dir: app.path('dist') });
  },
  async webpack(app, options) {
    const stats = await promisify(load('webpack'))({
      mode: 'production',
      context: app.cwd,
      entry: './main.js',
      target: 'node',
      optimization: { minimize: false },
      output: { path: app.path('dist') },
      plugins: [webpackPlugin(options)],
    });
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    app.write({ 'dist/package.json': { type: 'commonjs' } });
  },
  esbuild: (app, options) =>
    load('esbuild').build({
      absWorkingDir: app.cwd,
      entryPoints: ['main.js'],
      outdir: 'dist',
      // This repository's tsconfig would lead from the built packages back to their source.
      tsconfig: 'package.json',
      bundle: true,
      format: 'esm',
      logLevel: 'silent',
      plugins: [esbuildPlugin(options)],
    }),
};

describe.for(Object.entries(OLDEST))('%s %s', ([name]) => {
  const files = {
    'locales/en.json': { cart: { files: '{$count :number} files' }, hello: 'Hello' },
    'locales/pl.json': { cart: { files: POLISH_PLURAL }, hello: '{' },
    'main.js': `import { loaders } from 'virtual:mf2'; import * as en from './locales/en.json';
      loaders.pl().then(({ default: pl }) => {
        const values = { count: 5 };
        console.log(JSON.stringify([en['cart.files'](values), pl['cart.files'](values), pl.hello()]));
      });`,
  };

  test.for([false, true])('builds an app, with optimize: %s', async (optimize) => {
    const app = createApp(files);
    await builds[name](app, { catalog: 'locales', skipBroken: true, optimize });
    expect(app.node('dist/main.js')).toEqual(['5 files', '5 plików', 'Hello']);
  });

  test("shows the checker's report", async () => {
    await expect(builds[name](createApp(files), { catalog: 'locales' })).rejects.toThrow(
      /pl\.json:\d+:\d+ error syntax-error/,
    );
  });
});

test.for([
  ['a static import', false, undefined, "import * as m from './out/en.js';"],
  ['an optimised index', true, undefined, "import { loaders } from './out/index.js';"],
  ['a plain index', false, 'es2022', "import { loaders } from './out/index.js';"],
])(
  "Vite's oldest builds the output folder's dotted ids through %s",
  async ([, optimize, target, line]) => {
    const messages = line.includes('loaders')
      ? 'loaders.en().then((m) => m.default)'
      : "Promise.resolve({ 'a.b': m['a.b'] })";
    const app = createApp({
      'locales/en.json': { a: { b: 'Text' } },
      'main.js': `${line} ${messages}.then((all) => console.log(JSON.stringify(all['a.b']())));`,
    });
    await compile({ cwd: app.cwd, catalog: 'locales', out: 'out', optimize });
    await builds.vite(app, { catalog: 'locales' }, target);
    expect(app.node('dist/main.js')).toBe('Text');
  },
);

test("Vite's oldest dev server follows an error, its fix, an edit and a new locale", async () => {
  const app = createApp({
    'locales/en.json': { a: '{' },
    'main.js': `import { a } from './locales/en.json'; import 'virtual:mf2'; import.meta.hot.accept();`,
  });
  const { createServer } = await loadVite();
  const server = await createServer({
    root: app.cwd,
    configFile: false,
    logLevel: 'silent',
    optimizeDeps: { disabled: true },
    server: { host: '127.0.0.1', port: 0, preTransformRequests: false },
    plugins: [vitePlugin({ catalog: 'locales' })],
  });
  onTestFinished(() => server.close());
  const send = vi.spyOn(server.ws, 'send');
  const codeOf = async (specifier) => (await server.transformRequest(specifier)).code;
  /** Writes until the watcher, which starts in its own time, tells the page. */
  async function change(files, type) {
    send.mockClear();
    const sent = () => send.mock.calls.find(([payload]) => payload.type === type)?.[0];
    await vi.waitUntil(() => sent() ?? app.write(files), { timeout: 20_000, interval: 500 });
    return sent();
  }

  await codeOf('/main.js');
  await expect(codeOf('virtual:mf2/en')).rejects.toThrow(/error syntax-error/);
  await change({ 'locales/en.json': { a: 'first' } }, 'full-reload');
  await codeOf('/main.js');
  expect(await codeOf('virtual:mf2/en')).toContain('first');

  const { updates } = await change({ 'locales/en.json': { a: 'second' } }, 'update');
  expect(updates).toMatchObject([{ path: '/main.js' }]);
  expect(await codeOf('virtual:mf2/en')).toContain('second');

  expect(await codeOf('virtual:mf2')).not.toContain('"de"');
  await change({ 'locales/de.json': {} }, 'update');
  await expect.poll(() => codeOf('virtual:mf2'), { timeout: 20_000 }).toContain('"de"');

  const { err } = await change({ 'locales/de.json': { a: '{1 :nmber}' } }, 'error');
  expect(err.message).toMatch(/de\.json:2:\d+ error unknown-function/);
});
