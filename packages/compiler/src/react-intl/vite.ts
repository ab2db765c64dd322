import { resolve } from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import type { Project } from '@mf2kit/project/internal';
import { App, localeFileAt, projectFor } from './app.js';
import type { ReactIntlOptions } from './options.js';
import { installedDropIn, STAND_INS, type StandIn } from './stand-in.js';
import { noticeOf } from './warnings.js';

const PREFIX = '\0mf2:';

// The result's type is spelt out, since unplugin's types import every bundler that it knows.
/** Gives the app the drop-in for `react-intl`, and packs each locale file as it is imported. */
export function vitePlugin(given: ReactIntlOptions = {}): { name: string } {
  let options = given;
  let project: Project;
  const plugin: NonNullable<UnpluginOptions['vite']> & { name: string } = {
    name: 'mf2:react-intl',
    enforce: 'pre',

    config({ root = process.cwd() }) {
      const scope = given.importFrom ?? installedDropIn(resolve(given.cwd ?? root));
      const names = Object.keys(STAND_INS);
      return {
        // Vite would bundle the real package beforehand, or leave it to Node, without asking plugins.
        optimizeDeps: {
          exclude: names,
          include: [`${scope}/react-intl`, ...(given.mf1 ? [`${scope}/react-intl/mf1`] : [])],
        },
        ssr: { noExternal: names },
      };
    },

    configResolved({ root }) {
      options = { ...given, cwd: given.cwd ?? root };
      project = projectFor(options);
    },

    resolveId: (specifier) =>
      Object.hasOwn(STAND_INS, specifier) ? PREFIX + specifier : undefined,

    async load(id) {
      if (!id.startsWith(PREFIX)) return undefined;
      const app = await App.open(options);
      for (const path of app.inputs) this.addWatchFile(path);
      return app.standIn(id.slice(PREFIX.length) as StandIn);
    },

    async transform(_code, id) {
      if (id.startsWith('\0') || !localeFileAt(project, id)) return undefined;
      const file = (await App.open(options)).localeFile(id);
      if (file?.warnings.length) this.warn(noticeOf(file.warnings));
      return file && { code: file.json, map: { mappings: '' } };
    },
  };
  return plugin;
}
