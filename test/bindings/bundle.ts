import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import mf2 from '@mf2kit/compiler/vite';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import config from '../../vitest.config.js';

const root = join(import.meta.dirname, 'fixtures');

/** Builds one side of a fixture app from source, with the framework's warnings on, and imports it. */
export async function importApp(framework, side, outDir) {
  const name = `${framework}-${side}`;
  const isServer = side === 'server';
  await build({
    root,
    configFile: false,
    mode: 'development',
    logLevel: 'error',
    resolve: { alias: config.resolve.alias },
    ssr: { noExternal: true },
    plugins: [
      mf2({ catalog: 'locales', optimize: true, importFrom: '@mf2kit' }),
      framework === 'vue' ? vue() : svelte({ configFile: false, compilerOptions: { dev: true } }),
    ],
    build: {
      outDir,
      emptyOutDir: false,
      minify: false,
      ssr: isServer,
      lib: { entry: `${name}.js`, formats: ['es'] },
      rollupOptions: { output: { entryFileNames: `${name}.mjs`, codeSplitting: false } },
    },
  });
  return import(pathToFileURL(join(outDir, `${name}.mjs`)).href);
}
