import { createRollupPlugin } from 'unplugin';
import { rollupHooks } from './bundler/rollup-hooks.js';
import type { NamedPlugin } from './bundler/plugin-types.js';
import type { PluginOptions } from './bundler/session.js';
import { opener, sharedHooks } from './bundler/shared-hooks.js';

export type { PluginOptions };

/** Compiles `virtual:mf2` and the catalogue's files as Rollup imports them. */
export default function mf2(options?: PluginOptions): NamedPlugin {
  const open = opener(options);
  return createRollupPlugin<void>(() => ({
    ...sharedHooks(open),
    rollup: rollupHooks(open),
  }))() as NamedPlugin;
}
