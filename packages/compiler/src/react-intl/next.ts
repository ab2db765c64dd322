import { basename } from 'node:path';
import type { ReactIntlOptions } from './options.js';
import { setUpLoader, STAND_IN_FOLDER } from './loader-setup.js';
import { STAND_INS } from './stand-in.js';
import { webpackPlugin } from './webpack.js';

/** The parts of Next.js's configuration that are added to. */
interface NextConfig {
  turbopack?: { resolveAlias?: object; rules?: object };
  webpack?(config: WebpackConfig, context: unknown): WebpackConfig;
}

interface WebpackConfig {
  plugins: unknown[];
  externals?: unknown;
}

type Phased = (phase: string, context: never) => object | Promise<object>;

/** Gives a Next.js app the drop-in for `react-intl`, under Turbopack or webpack. Make it the outermost wrapper. */
export function withReactIntl(
  given: object | Promise<object> | Phased = {},
  options: ReactIntlOptions = {},
): (phase: string, context: unknown) => Promise<object> {
  return async (phase, context) => {
    const config: NextConfig = await (typeof given === 'function'
      ? given(phase, context as never)
      : given);
    // A built app holds its messages, and may be deployed without the catalogue.
    if (phase === 'phase-production-server') return config;
    return {
      ...config,
      // Next.js sets this if it runs Turbopack. Older versions warn of a key that they do not know.
      ...(process.env.TURBOPACK && { turbopack: turbopackConfig(config, options) }),
      webpack(webpackConfig: WebpackConfig, webpackContext: unknown) {
        webpackConfig.plugins.push(
          webpackPlugin({ ...options, cwd: options.cwd ?? process.cwd() }),
        );
        if (Array.isArray(webpackConfig.externals))
          webpackConfig.externals = webpackConfig.externals.map(bundlingStandIns);
        return config.webpack ? config.webpack(webpackConfig, webpackContext) : webpackConfig;
      },
    };
  };
}

function turbopackConfig({ turbopack = {} }: NextConfig, options: ReactIntlOptions): object {
  const { project, use } = setUpLoader(options);
  const aliases = Object.entries(STAND_INS).map(([name, file]) => [
    name,
    `./${STAND_IN_FOLDER}/${file}`,
  ]);
  // The loader leaves alone any other JSON that these take in.
  const localeRules = project.folders.map((folder) => [
    `**/${basename(folder).replace(/[^\w.-]/g, '?')}/**/*.json`,
    { loaders: [use], as: '*.json' },
  ]);
  return {
    ...turbopack,
    resolveAlias: { ...turbopack.resolveAlias, ...Object.fromEntries(aliases) },
    rules: {
      ...turbopack.rules,
      ...Object.fromEntries(localeRules),
      [`**/${STAND_IN_FOLDER}/*.mjs`]: { loaders: [use] },
    },
  };
}

/** On the server, Next.js would leave `react-intl` to Node, which would load the real one. */
const bundlingStandIns = (external: unknown): unknown =>
  typeof external === 'function' && external.length === 1
    ? async (data: { request: string }) =>
        Object.hasOwn(STAND_INS, data.request) ? undefined : external(data)
    : external;
