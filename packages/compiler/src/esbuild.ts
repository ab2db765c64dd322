import { dirname } from 'node:path';
import { isMessageError } from '@mf2kit/model';
import { createEsbuildPlugin } from 'unplugin';
import { targetOfSpecifier, type Target } from './bundler/module-id.js';
import type { Session } from './bundler/session.js';
import { opener } from './bundler/shared-hooks.js';
import type { PluginOptions } from './options.js';

export type { PluginOptions };

// The result's type is spelt out, since unplugin's types import every bundler that it knows.
/** Compiles `virtual:mf2` and the catalogue's files as esbuild imports them. */
export default function mf2(options?: PluginOptions): {
  name: string;
  setup(build: unknown): void | Promise<void>;
} {
  const open = opener(options);
  return createEsbuildPlugin<void>(() => ({
    name: 'mf2',
    esbuild: {
      // unplugin's own `load` can neither watch a folder nor keep watching after an error.
      setup(build) {
        const session = open(build.initialOptions.absWorkingDir);
        build.onStart(async () => ({
          warnings: (await session.start()).map((text) => ({ text })),
        }));
        build.onResolve({ filter: /^virtual:mf2(\/|$)/ }, ({ path }) => ({
          path,
          namespace: 'mf2',
        }));
        build.onLoad({ filter: /./, namespace: 'mf2' }, ({ path }) =>
          load(session, targetOfSpecifier(path)!),
        );
        build.onLoad(
          { filter: /\.(?:jsonc?|ya?ml|mf2|po|arb)$/i, namespace: 'file' },
          ({ path, suffix }) => {
            const selection = suffix ? undefined : session.selectionOf(path);
            return selection && load(session, selection);
          },
        );
      },
    },
  }))();
}

async function load(session: Session, target: Target) {
  const watchFiles = session.inputs();
  const watchDirs = [...new Set([...session.folders, ...watchFiles.map((path) => dirname(path))])];
  try {
    const contents = await session.code(target);
    return { contents, loader: 'js' as const, resolveDir: session.root, watchFiles, watchDirs };
  } catch (error) {
    if (!isMessageError(error)) throw error;
    return { errors: [{ text: error.message }], watchFiles, watchDirs };
  }
}
