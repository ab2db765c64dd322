import { createWebpackPlugin, type WebpackCompiler } from 'unplugin';
import { idOf, targetOfId, targetOfSpecifier } from './bundler/module-id.js';
import { opener, sharedHooks } from './bundler/shared-hooks.js';
import type { PluginOptions } from './options.js';

export type { PluginOptions };

// The result's type is spelt out, since unplugin's types import every bundler that it knows.
/** Compiles `virtual:mf2` and the catalogue's files as webpack imports them. */
export default function mf2(options?: PluginOptions): { apply(compiler: unknown): void } {
  const open = opener(options);
  return createWebpackPlugin<void>(() => ({
    ...sharedHooks(open),
    resolveId: (request) => (targetOfId(`\0${request}`) ? `\0${request}` : undefined),
    webpack(compiler) {
      const session = open(compiler.context);
      compiler.hooks.make.tapPromise('mf2', async ({ warnings }) => {
        if (compiler.isChild()) return;
        for (const notice of await session.start()) {
          warnings.push(new compiler.webpack.WebpackError(notice));
        }
      });
      dropScheme(compiler);
      passOverQueries(compiler);
    },
  }))();
}

/** webpack takes `virtual:mf2` for a URL, and would ask no resolver about it. */
function dropScheme(compiler: WebpackCompiler): void {
  compiler.hooks.normalModuleFactory.tap('mf2', (factory) => {
    factory.hooks.beforeResolve.tap('mf2', (data) => {
      const target = targetOfSpecifier(data.request);
      if (target) data.request = idOf(target).slice(1);
    });
  });
}

/** As in the other bundlers, a query such as `?raw` asks for the file itself. */
function passOverQueries(compiler: WebpackCompiler): void {
  // unplugin has just put its rule first. That rule sees only the path, and takes every query.
  const [rule] = compiler.options.module.rules;
  Object.assign(rule as object, { resourceQuery: (query: string) => !query });
}
