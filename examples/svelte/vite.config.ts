import mf2 from '@mf2kit/compiler/vite';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { serverRendering } from './server-rendering.ts';

export default defineConfig({
  plugins: [
    mf2({ optimize: true, types: 'src/messages.d.ts' }),
    svelte({ configFile: false }),
    serverRendering(),
  ],
});
