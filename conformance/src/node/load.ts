import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Adapter, Functions } from '../adapter.js';
import { ConformanceError, messageOf } from '../errors.js';
import { isRecord, own } from '../values.js';

const builtIn: Record<string, () => Promise<{ default: Adapter }>> = {
  intl: () => import('../adapters/intl.js'),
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
    const functions = module.functions ?? module.default;
    const values = isRecord(functions) ? Object.values(functions) : [];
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
  const manifest = resolve(path, 'package.json');
  const fromHere = createRequire(resolve('package.json'));
  const attempts = [
    // A package's `exports` count only when it is asked for by name, which it may do of itself.
    () => createRequire(manifest).resolve(existsSync(manifest) && fromHere(manifest).name),
    () => fromHere.resolve(path),
    () => fromHere.resolve(specifier),
  ];
  for (const attempt of attempts) {
    try {
      return pathToFileURL(attempt()).href;
    } catch {
      continue;
    }
  }
  return undefined;
}
