import type { Compilation } from '../compilation.js';
import { packsOf } from '../pack/report.js';
import type { Linkage } from './imports.js';
import { indexModule } from './index-module.js';
import { localeModule } from './locale-module.js';
import { optimizedModules, type ModuleOptions } from './optimized.js';
import { functionsModule } from './packed-modules.js';

/** The index, or a module by name. With a prefix, only the messages whose id is or starts with it. */
export type ModuleName = 'index' | { locale: string; prefix: string };

/** A catalogue's modules by name, each made when it is asked for. */
export function modulesOf(
  compilation: Compilation,
  linkage: Linkage,
  options: ModuleOptions,
): Map<string, () => string> {
  if (compilation.optimize) return optimizedModules(compilation, linkage, options);
  const { translations } = compilation;
  const { sourceLocale, locales } = translations;
  return new Map([
    ...locales.map((each) => [each, () => localeModule(translations.of(each), linkage)] as const),
    ['index', () => indexModule(sourceLocale, locales, options.specifierOf)],
  ]);
}

/** The source of a generated module, if there is one of that name. */
export function moduleSource(
  compilation: Compilation,
  linkage: Linkage,
  name: ModuleName,
  options: ModuleOptions,
): string | undefined {
  const { locale, prefix } = name === 'index' ? { locale: name, prefix: '' } : name;
  if (!prefix) return modulesOf(compilation, linkage, options).get(locale)?.();
  const { translations, optimize } = compilation;
  if (!translations.locales.includes(locale)) return undefined;
  const wanted = translations.of(locale).filter(({ id }) => `${id}.`.startsWith(`${prefix}.`));
  return optimize
    ? functionsModule(wanted, packsOf(compilation), linkage)
    : localeModule(wanted, linkage);
}
