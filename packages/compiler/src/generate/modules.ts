import type { Compilation } from '../compilation.js';
import type { Linkage } from './imports.js';
import { indexModule } from './index-module.js';
import { localeModule } from './locale-module.js';

/** The index, or a module by name. With a prefix, only the messages whose id is or starts with it. */
export type ModuleName = 'index' | { locale: string; prefix: string };

export interface ModuleOptions {
  /** How one generated module imports another, by its name. */
  specifierOf(name: string): string;
  /** Whether Vite's dev server runs the modules. */
  hot?: boolean;
}

/** The source of a generated module, if there is one of that name. */
export function moduleSource(
  { translations }: Compilation,
  linkage: Linkage,
  name: ModuleName,
  options: ModuleOptions,
): string | undefined {
  const { sourceLocale, locales } = translations;
  if (name === 'index') return indexModule(sourceLocale, locales, options.specifierOf);
  const { locale, prefix } = name;
  if (!locales.includes(locale)) return undefined;
  return localeModule(
    translations.of(locale).filter(({ id }) => !prefix || `${id}.`.startsWith(`${prefix}.`)),
    linkage,
  );
}
