import { createVitePlugin } from 'unplugin';
import { viteHooks } from './bundler/vite-hooks.js';
import { opener, sharedHooks } from './bundler/shared-hooks.js';
import type { PluginOptions } from './options.js';

export type { PluginOptions };

// The result's type is spelt out, since unplugin's types import every bundler that it knows.
/** Compiles `virtual:mf2` and the catalogue's files as Vite imports them. */
export default function mf2(options?: PluginOptions): { name: string } {
  const open = opener(options);
  return createVitePlugin<void>(() => ({
    ...sharedHooks(open),
    vite: viteHooks(open),
  }))() as { name: string };
}
