import { fileURLToPath } from 'node:url';
import type { Plugin } from '@mf2kit/project/internal';
import { nfc } from '@mf2kit/model/internal';
import type { Import } from './generate/imports.js';

/** Where a module finds each plugin's functions. `specifierOf` names a file as that module sees it. */
export function pluginImports(
  plugins: readonly Plugin[],
  specifierOf: (path: string) => string,
): Record<string, Import> {
  return Object.fromEntries(
    plugins.flatMap((plugin) => {
      const from = plugin.isPackage ? plugin.specifier : specifierOf(fileURLToPath(plugin.url));
      return Object.keys(plugin.functions).map((name) => [
        nfc(name),
        { from, ...exportOf(plugin, name) },
      ]);
    }),
  );
}

/** A function's own export, which lets a bundler drop the others; or else its place in the record. */
function exportOf({ module, functions }: Plugin, key: string): Omit<Import, 'from'> {
  // Any other name was inferred from a CommonJS module, which not every host does alike.
  const names = Object.keys(module).filter((name) => /^[\w$]+$/.test(name));
  const nameOf = (value: unknown) => names.find((name) => module[name] === value);
  const own = nameOf(functions[key]);
  if (own) return { name: own };
  const record = nameOf(functions);
  return record ? { name: record, key } : { name: 'default', key: ['functions', key] };
}
