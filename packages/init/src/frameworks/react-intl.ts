import type { App } from '../app.js';
import { usesVite, viteConfigOf } from './compiled.js';
import type { Glue, SetupStep } from './glue.js';

/** The app's code stays as it is. One line of the build puts the drop-in in place of react-intl. */
export function reactIntlGlue(app: App): Glue {
  const { config, code } = buildLineOf(app);
  const step: SetupStep = { text: `Put mf2kit in place of react-intl, in ${config}:`, code };
  const isDone = app.textOf(config).includes('mf2kit/react-intl/build');
  return { name: 'react-intl', files: {}, steps: isDone ? [] : [step] };
}

const importOf = (name: string): string => `import { ${name} } from 'mf2kit/react-intl/build';\n\n`;

function buildLineOf(app: App): { config: string; code: string } {
  if (app.uses('next')) {
    return {
      config: app.moduleAt('next.config') ?? 'next.config.mjs',
      code: `${importOf('withReactIntl')}export default withReactIntl(nextConfig);`,
    };
  }
  const [config, plugin] = usesVite(app)
    ? [viteConfigOf(app) ?? 'vite.config.js', 'vitePlugin']
    : [app.moduleAt('webpack.config') ?? "webpack's configuration", 'webpackPlugin'];
  return { config, code: `${importOf(plugin)}plugins: [${plugin}(), …],` };
}
