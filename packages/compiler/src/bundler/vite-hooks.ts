import { resolve } from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import { noticesOf } from '../notices.js';
import { targetOfId } from './module-id.js';
import { rollupHooks } from './rollup-hooks.js';
import type { Open } from './shared-hooks.js';

type Hooks = NonNullable<UnpluginOptions['vite']>;

/** What an update needs of one of Vite's environments, or of the whole server in Vite 5. */
interface Environment<Module> {
  name: string;
  moduleGraph: {
    idToModuleMap: Map<string, Module>;
    invalidateModule(module: Module): void;
    invalidateAll(): void;
  };
  hot: { send(payload: { type: 'full-reload' }): void };
  logger: Record<'warn' | 'error', (text: string, options: { timestamp: boolean }) => void>;
}

export function viteHooks(open: Open): Hooks {
  /** The names of the environments that asked for a module and got an error. */
  const broken = new Set<string>();

  /** Reads the catalogue again. It gives the modules to update, or none if the page is reloaded. */
  async function update<Module>(environment: Environment<Module>): Promise<Module[] | undefined> {
    const { moduleGraph, hot, logger, name } = environment;
    // Through fallback, any file can change any locale.
    const ours = [...moduleGraph.idToModuleMap]
      .filter(([id]) => targetOfId(id))
      .map(([, module]) => module);
    try {
      const notices = noticesOf(await open().refresh());
      if (name === 'client') for (const notice of notices) logger.warn(notice, { timestamp: true });
    } catch (error) {
      // The overlay shows what is thrown here, while the page keeps its last good messages.
      for (const module of ours) moduleGraph.invalidateModule(module);
      if (name === 'client') logger.error((error as Error).message, { timestamp: true });
      throw error;
    }
    if (!broken.delete(name)) return ours;
    // A page whose imports failed never started, so nothing in it can accept an update.
    moduleGraph.invalidateAll();
    hot.send({ type: 'full-reload' });
    return undefined;
  }

  return {
    ...(rollupHooks(open) as Hooks),

    // Vite's scanner does not look into our modules. It would find their imports late, and reload the page.
    config: ({ root = '' }, { command }) =>
      command === 'serve'
        ? { optimizeDeps: { include: open(resolve(root)).dependencies } }
        : undefined,

    configResolved({ root, command }) {
      open(root).hot = command === 'serve';
    },

    configureServer(server) {
      const { watcher, moduleGraph, ws, config } = server;
      watcher.add([...open().folders, ...open().inputs()]);
      if (server.environments) return;
      // Vite 5 has no `hotUpdate`, and its `handleHotUpdate` hears of no file that comes or goes.
      watcher.on('all', async (_event, file) => {
        if (!open().dependsOn(file)) return;
        try {
          const modules = await update({
            name: 'client',
            moduleGraph,
            hot: ws,
            logger: config.logger,
          });
          for (const module of modules ?? []) await server.reloadModule(module);
          // With `hmr: false`, reloading does nothing.
          if (config.server.hmr === false) moduleGraph.invalidateAll();
        } catch (error) {
          ws.send({ type: 'error', err: { message: (error as Error).message, stack: '' } });
        }
      });
    },

    async load(id) {
      const target = targetOfId(id);
      try {
        return target && (await open().code(target));
      } catch (error) {
        broken.add(this.environment?.name ?? 'client');
        throw error;
      }
    },

    async hotUpdate({ file, modules }) {
      if (!open().dependsOn(file)) return undefined;
      const ours = await update(this.environment);
      return ours ? [...modules, ...ours] : [];
    },
  };
}
