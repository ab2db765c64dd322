import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, resolve, sep } from 'node:path';
import { findCatalogFiles, formatOf, placeOfFile } from '@mf2kit/project/internal';
import { MessageError } from '@mf2kit/model';
import { didYouMean, show } from '@mf2kit/model/internal';
import { readCompilation, type Compilation } from '../compilation.js';
import { ambientDeclarations } from '../generate/declarations.js';
import { link, type Import, type Linkage } from '../generate/imports.js';
import { indexModule } from '../generate/index-module.js';
import { localeModule } from '../generate/locale-module.js';
import { pluginImports } from '../link-plugins.js';
import {
  installedScope,
  isInside,
  openProject,
  type Project,
  type ProjectOptions,
} from '../project.js';
import { typedCatalog } from '../typed-catalog.js';
import { writeOutput } from '../write-output.js';
import { SPECIFIER, type Selection, type Target } from './module-id.js';

export interface PluginOptions extends ProjectOptions {
  /** A `.d.ts` file to keep the declarations of `virtual:mf2` in. By default, none is written. */
  types?: string;
}

/** One catalogue for as long as a bundler runs. It is read again only when its files have changed. */
export class Session {
  #project: Project;
  #latest?: { stamp: string; compilation: Promise<Compilation> };

  /** Throws if the configuration or an option is unusable. */
  constructor(readonly options: PluginOptions) {
    this.#project = openProject(options);
  }

  get root(): string {
    return this.#project.cwd;
  }

  /** Bundlers follow links before they show a path. */
  get catalog(): string {
    const { catalog } = this.#project;
    return existsSync(catalog) ? realpathSync(catalog) : catalog;
  }

  /** The files that the modules are made from. A new one can only appear in `catalog`. */
  inputs(): string[] {
    const { catalog, config, sourceLocale } = this.#project;
    const paths = config.path ? [config.path] : [];
    try {
      return [
        ...paths,
        ...findCatalogFiles(catalog, { sourceLocale }).files.map(({ path }) => path),
      ];
    } catch {
      // Reading the catalogue meets the same fault, and reports it.
      return paths;
    }
  }

  /** Whether a change to this path, which may be gone, can change a module. */
  dependsOn(path: string): boolean {
    return resolve(path) === this.#project.config.path || !!this.selectionOf(path);
  }

  /** The messages that importing this path gives, if it is one of the catalogue's files. */
  selectionOf(path: string): Selection | undefined {
    const { catalog, sourceLocale } = this.#project;
    if (!isAbsolute(path) || !formatOf(path)) return undefined;
    const root = [catalog, this.catalog].find((folder) => isInside(folder, path));
    return root === undefined ? root : placeOfFile(path, { root, sourceLocale });
  }

  #linkage(added?: Record<string, Import>): Linkage {
    return link(this.options.importFrom ?? installedScope(this.#project.cwd) ?? 'mf2kit', added);
  }

  /** Writes the declarations. A fault is left to each module that it keeps from loading. */
  async start(): Promise<void> {
    await this.refresh().catch(() => {});
  }

  /** The catalogue as it is now. If it has changed, so do the declarations. */
  refresh(): Promise<Compilation> {
    const stamp = this.inputs().map(stampOf).join('\n');
    if (this.#latest?.stamp !== stamp) this.#latest = { stamp, compilation: this.#read() };
    return this.#latest.compilation;
  }

  async #read(): Promise<Compilation> {
    this.#project = openProject(this.options);
    const compilation = await readCompilation(this.#project);
    if (this.options.types !== undefined) {
      const { cwd } = this.#project;
      const path = resolve(cwd, this.options.types);
      const text = ambientDeclarations(typedCatalog(compilation, this.#linkage().entry), SPECIFIER);
      writeOutput(dirname(path), new Map([[basename(path), text]]), { cwd });
    }
    return compilation;
  }

  /** The source of a module. It throws a `CompileError` while the catalogue has errors. */
  async code(target: Target): Promise<string> {
    const { translations, plugins } = await this.refresh();
    const { sourceLocale, locales } = translations;
    if (target === 'index')
      return indexModule(sourceLocale, locales, (each) => `${SPECIFIER}/${each}`);
    const { locale, prefix } = target;
    if (!locales.includes(locale)) {
      throw new MessageError('bad-locale', `The catalogue has no locale ${show(locale)}`, {
        suggestion: didYouMean(locale, locales) ?? `use one of ${locales.join(', ')}`,
      });
    }
    return localeModule(
      translations.of(locale).filter(({ id }) => !prefix || `${id}.`.startsWith(`${prefix}.`)),
      this.#linkage(pluginImports(plugins, (path) => path.replaceAll(sep, '/'))),
    );
  }
}

function stampOf(path: string): string {
  const { ino, size, ctimeMs } = statSync(path, { throwIfNoEntry: false }) ?? {};
  return [path, ino, size, ctimeMs].join();
}
