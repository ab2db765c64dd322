import { createRequire } from 'node:module';
import { basename, extname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { moduleResolve } from 'import-meta-resolve';
import type { Adapter, Functions } from '../adapter.js';
import { ConformanceError, messageOf } from '../errors.js';
import { isRecord, own } from '../values.js';

const builtIn: Record<string, () => Promise<{ default: Adapter }>> = {
  intl: () => import('../adapters/intl.js'),
  formatjs: () => import('../adapters/formatjs.js'),
  temporal: () => import('../adapters/temporal.js'),
  'formatjs+temporal': () => import('../adapters/formatjs-temporal.js'),
  compiled: () => import('../adapters/compiled.js'),
  packed: () => import('../adapters/packed.js'),
  'messageformat-parser': () => import('../adapters/messageformat-parser.js'),
  'messageformat-runtime': () => import('../adapters/messageformat-runtime.js'),
  messageformat: () => import('../adapters/messageformat.js'),
};

export const builtInNames: readonly string[] = /* @__PURE__ */ Object.keys(builtIn);

/** Takes the name of a built-in adapter, or a module whose default export is an adapter. */
export async function loadAdapter(specifier: string): Promise<Adapter> {
  const load = own(builtIn, specifier);
  if (load) return (await load()).default;
  const hint = `; the built-in adapters are ${builtInNames.join(', ')}`;
  const adapter = (await importModule('adapter', specifier, hint)).default;
  if (!isRecord(adapter) || typeof (adapter.run ?? adapter.MessageFormat) !== 'function') {
    throw new ConformanceError(
      `The adapter ${specifier} must have as its default export an object with "MessageFormat" or "run".`,
    );
  }
  const name = adapter.name ?? basename(specifier, extname(specifier));
  return (adapter.name ? adapter : Object.create(adapter, { name: { value: name } })) as Adapter;
}

export async function loadPlugins(specifiers: readonly string[]): Promise<Functions> {
  const all = {};
  for (const specifier of specifiers) {
    const module = await importModule('plugin', specifier);
    // The exports of a CommonJS module may show only under its default export.
    const functions = [module.functions, Object(module.default).functions, module.default].find(
      isRecord,
    );
    const values = Object.values(functions ?? {});
    if (!values.length || values.some((value) => typeof value !== 'function')) {
      throw new ConformanceError(
        `The plugin ${specifier} must export its functions by name, as "functions" or as its default export.`,
      );
    }
    Object.assign(all, functions);
  }
  return all;
}

/** Finds a file, a package's folder or an installed package from the current folder. */
async function importModule(
  role: string,
  specifier: string,
  hint = '',
): Promise<Record<string, unknown>> {
  const url = locate(specifier);
  try {
    return await import(url ?? specifier);
  } catch (cause) {
    const reason = url ? messageOf(cause) : `there is no such file or package${hint}.`;
    throw new ConformanceError(`Cannot load the ${role} ${specifier}: ${reason}`, { cause });
  }
}

function locate(specifier: string): string | undefined {
  const path = resolve(specifier);
  const manifest = pathToFileURL(resolve(path, 'package.json'));
  const here = pathToFileURL(resolve('package.json'));
  const require = createRequire(here);
  const attempts = [
    // A folder's `exports` count only when it is asked for by name, which it may do of itself.
    () => moduleResolve(require(fileURLToPath(manifest)).name, manifest),
    () => pathToFileURL(require.resolve(path)),
    () => moduleResolve(specifier, here),
  ];
  for (const attempt of attempts) {
    try {
      return attempt().href;
    } catch {
      continue;
    }
  }
  return undefined;
}
