import type { UnpluginOptions } from 'unplugin';
import { targetOfId } from './module-id.js';
import { rollupHooks } from './rollup-hooks.js';
import type { Open } from './shared-hooks.js';

type Hooks = NonNullable<UnpluginOptions['vite']>;

export function viteHooks(open: Open): Hooks {
  /** The environments that asked for a module and got an error. */
  const broken = new WeakSet<object>();

  return {
    ...(rollupHooks(open) as Hooks),

    configResolved({ root }) {
      open(root);
    },

    configureServer({ watcher }) {
      watcher.add([open().catalog, ...open().inputs()]);
    },

    async load(id) {
      const target = targetOfId(id);
      try {
        return target && (await open().code(target));
      } catch (error) {
        broken.add(this.environment);
        throw error;
      }
    },

    async hotUpdate({ file, modules }) {
      if (!open().dependsOn(file)) return undefined;
      const { moduleGraph, hot, logger, name } = this.environment;
      // Through fallback, any file can change any locale.
      const ours = [...moduleGraph.idToModuleMap].flatMap(([id, module]) =>
        targetOfId(id) ? module : [],
      );
      try {
        await open().refresh();
      } catch (error) {
        // The overlay shows what is thrown here, while the page keeps its last good messages.
        for (const module of ours) moduleGraph.invalidateModule(module);
        if (name === 'client') logger.error((error as Error).message, { timestamp: true });
        throw error;
      }
      if (!broken.delete(this.environment)) return [...modules, ...ours];
      // A page whose imports failed never started, so nothing in it can accept an update.
      moduleGraph.invalidateAll();
      hot.send({ type: 'full-reload' });
      return [];
    },
  };
}
