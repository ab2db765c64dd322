import { formatOf } from '@mf2kit/project/internal';
import type { UnpluginOptions } from 'unplugin';
import { idOf, targetOfSpecifier } from './module-id.js';
import type { Open } from './shared-hooks.js';

type Hooks = NonNullable<UnpluginOptions['rollup']>;

export const rollupHooks = (open: Open): Hooks => ({
  async buildStart() {
    const session = open();
    for (const path of [...session.folders, ...session.inputs()]) this.addWatchFile(path);
    for (const notice of await session.start()) this.warn(notice);
  },

  // Under its own name, a catalogue file would go on to the plugins for JSON and YAML.
  resolveId: {
    order: 'pre',
    async handler(specifier, importer, options) {
      let target = targetOfSpecifier(specifier);
      if (!target && formatOf(specifier)) {
        const resolved = await this.resolve(specifier, importer, { ...options, skipSelf: true });
        if (resolved && !resolved.external) target = open().selectionOf(resolved.id);
      }
      return target && idOf(target);
    },
  },
});
