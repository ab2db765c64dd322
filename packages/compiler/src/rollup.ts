import { createRollupPlugin } from 'unplugin';
import { rollupHooks } from './bundler/rollup-hooks.js';
import { opener, sharedHooks } from './bundler/shared-hooks.js';
import type { PluginOptions } from './options.js';

export type { PluginOptions };

// The result's type is spelt out, since unplugin's types import every bundler that it knows.
/** Compiles `virtual:mf2` and the catalogue's files as Rollup imports them. */
export default function mf2(options?: PluginOptions): { name: string } {
  const open = opener(options);
  return createRollupPlugin<void>(() => ({
    ...sharedHooks(open),
    rollup: rollupHooks(open),
  }))() as { name: string };
}
