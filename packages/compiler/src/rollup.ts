import { createRollupPlugin, type RollupPlugin } from 'unplugin';
import { rollupHooks } from './bundler/rollup-hooks.js';
import type { PluginOptions } from './bundler/session.js';
import { opener, sharedHooks } from './bundler/shared-hooks.js';

export type { PluginOptions };

/** Compiles `virtual:mf2` and the catalogue's files as Rollup imports them. */
export default function mf2(options?: PluginOptions): RollupPlugin {
  const open = opener(options);
  return createRollupPlugin<void>(() => ({
    ...sharedHooks(open),
    rollup: rollupHooks(open),
  }))() as RollupPlugin;
}
