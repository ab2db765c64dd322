import { join } from 'node:path';
import type { NextConfig } from 'next';
import { BROWSER_MODULE, SERVER_MODULE } from './config/app-files.js';
import { checkOptions, type MessagesOptions } from './config/options.js';

export type { MessagesOptions };

type Context = { defaultConfig: NextConfig };
type Awaitable<Value> = Value | Promise<Value>;
type GivenConfig =
  | Awaitable<NextConfig>
  | ((phase: string, context: Context) => Awaitable<NextConfig>);

const CATALOG = '@mf2kit/next/catalog';

/** By the app's folder. Next.js loads its configuration more than once in a process. */
const started = new Map<string, Promise<void>>();

/** Compiles and types the catalogue, and under `next dev` watches it. Make it the outermost wrapper. */
export function withMessages(
  given: GivenConfig = {},
  options: MessagesOptions = {},
): (phase: string, context: Context) => Promise<NextConfig> {
  return async (phase, context) => {
    const config = await (typeof given === 'function' ? given(phase, context) : given);
    // A built app holds its messages, and may be deployed without the catalogue.
    if (phase === 'phase-production-server') return config;

    const checked = checkOptions(options);
    if (!started.has(checked.cwd)) {
      const run = import('./config/compile.js').then(({ compileApp, watchApp }) =>
        (phase === 'phase-development-server' ? watchApp : compileApp)(
          checked,
          config.basePath ?? '',
        ),
      );
      started.set(checked.cwd, run);
    }
    await started.get(checked.cwd);
    return withAliases(config, checked.cwd);
  };
}

function withAliases(config: NextConfig, cwd: string): NextConfig {
  const alias = { browser: `./${BROWSER_MODULE}`, default: `./${SERVER_MODULE}` };
  return {
    ...config,
    turbopack: {
      ...config.turbopack,
      resolveAlias: { ...config.turbopack?.resolveAlias, [CATALOG]: alias },
    },
    webpack(webpackConfig, context) {
      const module = context.isServer ? SERVER_MODULE : BROWSER_MODULE;
      webpackConfig.resolve.alias[CATALOG] = join(cwd, module);
      return config.webpack ? config.webpack(webpackConfig, context) : webpackConfig;
    },
  };
}
