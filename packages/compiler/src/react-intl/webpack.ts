import { join } from 'node:path';
import type { WebpackCompiler } from 'unplugin';
import { localeFileAt } from './app.js';
import type { ReactIntlOptions } from './options.js';
import { setUpLoader } from './loader-setup.js';
import { STAND_INS, type StandIn } from './stand-in.js';

/** Gives the app the drop-in for `react-intl`, and packs each locale file as it is imported. */
export function webpackPlugin(options: ReactIntlOptions = {}): { apply(compiler: unknown): void } {
  return {
    apply(compiler: WebpackCompiler) {
      const { project, folder, use } = setUpLoader({
        ...options,
        cwd: options.cwd ?? compiler.context,
      });
      compiler.options.module.rules.push({
        enforce: 'pre',
        resource: (path) => path.startsWith(folder) || !!localeFileAt(project, path),
        // A query such as `?raw` asks for the file itself.
        resourceQuery: (query) => !query,
        use,
      });
      compiler.hooks.normalModuleFactory.tap('mf2', (factory) => {
        factory.hooks.beforeResolve.tap('mf2', (data) => {
          if (Object.hasOwn(STAND_INS, data.request))
            data.request = join(folder, STAND_INS[data.request as StandIn]);
        });
      });
    },
  };
}
