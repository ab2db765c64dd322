import { statSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageError, showValue, type Functions } from '@mf2kit/runtime';

const SHAPE = 'export a record of functions by name, as the default export or as "functions"';

export interface Plugin {
  /** As written. */
  specifier: string;
  /** The `file:` URL that it was imported from. */
  url: string;
  /** Whether `specifier` is a package's name, not a path. */
  isPackage: boolean;
  module: Record<string, unknown>;
  functions: Functions;
}

/** Imports plugins, each a path or a package name as seen from `folder`. Throws `bad-config`. */
export async function loadPlugins(
  specifiers: readonly string[],
  folder: string,
): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const specifier of specifiers) plugins.push(await loadPlugin(specifier, folder));
  return plugins;
}

/** The given functions, then those of the plugins: of two with one name, the later wins. */
export const withPlugins = (functions: Functions, plugins: readonly Plugin[]): Functions =>
  plugins.reduce((all, plugin) => ({ ...all, ...plugin.functions }), functions);

async function loadPlugin(plugin: string, folder: string): Promise<Plugin> {
  const fail = (reason: string, suggestion?: string, cause?: unknown) =>
    new MessageError('bad-config', `The plugin ${JSON.stringify(plugin)} ${reason}`, {
      suggestion,
      cause,
    });
  const url = await locate(plugin, folder);
  if (!url) throw fail(`is neither a file nor an installed package in ${folder}`);

  let module: { default?: { functions?: unknown }; functions?: unknown };
  try {
    module = await import(/* @vite-ignore */ url);
  } catch (cause) {
    const { message, code } = Object(cause) as NodeJS.ErrnoException;
    const suggestion =
      code === 'ERR_UNKNOWN_FILE_EXTENSION' ? 'compile it to JavaScript first' : undefined;
    throw fail(`failed to load: ${message ?? showValue(cause)}`, suggestion, cause);
  }
  // The exports of a CommonJS module may show only under its default export.
  const record = [module.functions, module.default?.functions, module.default].find(
    (each) => each && typeof each === 'object' && !Array.isArray(each),
  );
  const entries = Object.entries(record ?? {});
  if (!entries.length) throw fail('exports no functions', SHAPE);
  for (const [name, value] of entries) {
    if (typeof value !== 'function')
      throw fail(`has ${showValue(name)}, which is no function`, SHAPE);
    if (name.startsWith(':'))
      throw fail(`names a function ${showValue(name)}`, 'leave out the first colon');
  }
  const isPackage = url !== pathToFileURL(resolve(folder, plugin)).href;
  return { specifier: plugin, url, isPackage, module, functions: record as Functions };
}

async function locate(plugin: string, folder: string): Promise<string | undefined> {
  // Most projects have no plugin, and their commands start sooner without this.
  const { resolve: resolveImport } = await import('import-meta-resolve');
  try {
    const path = resolve(folder, plugin);
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) return pathToFileURL(path).href;
    if (plugin.startsWith('.') || isAbsolute(plugin)) return undefined;
    return resolveImport(plugin, pathToFileURL(join(folder, '/')).href);
  } catch {
    return undefined;
  }
}
