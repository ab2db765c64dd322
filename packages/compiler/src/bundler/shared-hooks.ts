import type { UnpluginOptions } from 'unplugin';
import type { PluginOptions } from '../options.js';
import { idOf, targetOfId, targetOfSpecifier } from './module-id.js';
import { Session } from './session.js';

/** Gives a plugin's session. The first call may name the bundler's root, which paths start from. */
export type Open = (root?: string) => Session;

export function opener(options: PluginOptions = {}): Open {
  let session: Session | undefined;
  return (root) => (session ??= new Session({ ...options, cwd: options.cwd ?? root }));
}

/** What the bundlers have in common. They differ in how they resolve a file and watch a folder. */
export function sharedHooks(open: Open): UnpluginOptions {
  const targetOf = (id: string) => targetOfId(id) ?? open().selectionOf(id);
  return {
    name: 'mf2',
    enforce: 'pre',
    resolveId(specifier) {
      const target = targetOfSpecifier(specifier);
      return target && idOf(target);
    },
    loadInclude: (id) => !!targetOf(id),
    load(id) {
      const session = open();
      const native = this.getNativeBuildContext?.();
      if (native?.framework === 'webpack') {
        // webpack keeps a module until one of its own dependencies changes.
        for (const folder of session.folders) native.loaderContext?.addContextDependency(folder);
        for (const path of session.inputs()) this.addWatchFile(path);
      }
      return session.code(targetOf(id)!);
    },
  };
}
