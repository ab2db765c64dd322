import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import * as rollup from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';
import esbuildPlugin from '../esbuild.js';
import rollupPlugin from '../rollup.js';
import vitePlugin from '../vite.js';
import webpackPlugin from '../webpack.js';

const viteConfig = (app, options, watch = null) => ({
  root: app.cwd,
  configFile: false,
  logLevel: 'silent',
  plugins: [vitePlugin(options)],
  resolve: { alias: { '@locales': app.path('locales') } },
  build: { watch, lib: { entry: app.path('main.js'), formats: ['es'], fileName: 'main' } },
});

const rollupConfig = (app, options) => ({
  input: app.path('main.js'),
  plugins: [
    {
      name: 'alias',
      resolveId: (id) => (id.startsWith('@locales') ? app.path(id.slice(1)) : null),
    },
    nodeResolve({ rootDir: app.cwd }),
    rollupPlugin({ cwd: app.cwd, ...options }),
  ],
  output: { dir: app.path('dist') },
  onwarn() {},
});

const webpackConfig = (app, options, mode) => ({
  mode,
  devtool: false,
  context: app.cwd,
  entry: './main.js',
  target: 'node20',
  experiments: { outputModule: true },
  output: { module: true, filename: '[name].js', path: app.path('dist') },
  // This repository's tsconfig would lead from the built packages back to their source.
  resolve: { alias: { '@locales': app.path('locales') }, tsconfig: false },
  plugins: [webpackPlugin(options)],
});

const esbuildConfig = (app, options) => ({
  absWorkingDir: app.cwd,
  entryPoints: ['main.js'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  splitting: true,
  format: 'esm',
  logLevel: 'silent',
  alias: { '@locales': './locales' },
  plugins: [esbuildPlugin(options)],
});

function followEvents(watcher, onEnd) {
  watcher.on('event', async ({ code, error, result }) => {
    await result?.close();
    if (code === 'ERROR' || code === 'BUNDLE_END') onEnd(error?.message);
  });
  return () => watcher.close();
}

const webpackFault = (error, stats) => (error ?? stats.toJson('errors-only').errors[0])?.message;

/**
 * Each builds an app's main.js into dist/main.js, with `@locales` as an alias, and gives its warnings.
 * `watch` calls
 * `onEnd` after each build, with the text of its error if it has one, and gives a way to stop.
 */
export const bundlers = {
  vite: {
    async build(app, options) {
      const warnings = [];
      const customLogger = { ...vite.createLogger('silent'), warn: (text) => warnings.push(text) };
      await vite.build({ ...viteConfig(app, options), logLevel: 'warn', customLogger });
      return warnings;
    },
    watch: async (app, options, onEnd) =>
      followEvents(await vite.build(viteConfig(app, options, {})), onEnd),
  },
  rollup: {
    async build(app, options) {
      const warnings = [];
      const config = {
        ...rollupConfig(app, options),
        onwarn: ({ message }) => warnings.push(message),
      };
      await (await rollup.rollup(config)).write(config.output);
      return warnings;
    },
    watch: (app, options, onEnd) => followEvents(rollup.watch(rollupConfig(app, options)), onEnd),
  },
  webpack: {
    build: (app, options) =>
      new Promise((resolve, reject) => {
        webpack(webpackConfig(app, options, 'production'), (error, stats) => {
          const fault = webpackFault(error, stats);
          if (fault) reject(new Error(fault));
          else resolve(stats.compilation.warnings.map(({ message }) => message));
        });
      }),
    watch(app, options, onEnd) {
      const compiler = webpack(webpackConfig(app, options, 'development'));
      const watching = compiler.watch({}, (error, stats) => onEnd(webpackFault(error, stats)));
      return () => new Promise((resolve) => watching.close(resolve));
    },
  },
  esbuild: {
    build: async (app, options) =>
      (await esbuild.build(esbuildConfig(app, options))).warnings.map(({ text }) => text),
    async watch(app, options, onEnd) {
      const config = esbuildConfig(app, options);
      const setup = (build) => build.onEnd(({ errors }) => void onEnd(errors[0]?.text));
      const context = await esbuild.context({
        ...config,
        plugins: [...config.plugins, { name: 'end', setup }],
      });
      await context.watch();
      return () => context.dispose();
    },
  },
};
