import { statSync } from 'node:fs';
import { basename, dirname, isAbsolute, resolve, sep } from 'node:path';
import { MessageError } from '@mf2kit/model';
import { didYouMean, show } from '@mf2kit/model/internal';
import { isInside, realPath, type Project } from '@mf2kit/project/internal';
import { readCompilation, type Compilation } from '../compilation.js';
import { ambientDeclarations } from '../generate/declarations.js';
import { link, type Import, type Linkage } from '../generate/imports.js';
import { moduleSource } from '../generate/modules.js';
import { pluginImports } from '../link-plugins.js';
import { noticesOf, unpackedNotice } from '../notices.js';
import type { PluginOptions } from '../options.js';
import { installedScope, isInstalled, projectOf } from '../project.js';
import { typedCatalog } from '../typed-catalog.js';
import { writeOutput } from '../write-output.js';
import { SPECIFIER, type Selection, type Target } from './module-id.js';

/**
 * The index loads a locale through a module that has only its default export. A chunk would
 * otherwise export names such as "cart.title", which Vite 5 refuses and early Rollup 4 misprints.
 */
const DEFAULT_ONLY = '.default';

/** One catalogue for as long as a bundler runs. It is read again only when its files have changed. */
export class Session {
  /** Whether Vite's dev server runs the modules. */
  hot = false;
  #project: Project;
  #latest?: { stamp: string; compilation: Promise<Compilation> };

  /** Throws if the configuration or an option is unusable. */
  constructor(readonly options: PluginOptions) {
    this.#project = projectOf(options);
  }

  get root(): string {
    return this.#project.cwd;
  }

  /** Where a new file can appear. Bundlers follow links before they show a path. */
  get folders(): string[] {
    return this.#project.folders.map(realPath);
  }

  /** The files that the modules are made from. */
  inputs(): string[] {
    const { config } = this.#project;
    const paths = config.path ? [config.path] : [];
    try {
      return [...paths, ...this.#project.catalog().places.map(({ path }) => path)];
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
    const place = isAbsolute(path) ? this.#project.placeOf(path) : undefined;
    const isOurs = place && this.#project.folders.some((folder) => isInside(folder, place.path));
    return isOurs ? place : undefined;
  }

  /** The installed packages that the modules import, whichever messages they hold. */
  get dependencies(): string[] {
    const { cwd, config } = this.#project;
    const { entry, packedEntry, functions } = this.#linkage();
    const wanted = config.optimize ? [packedEntry] : [entry, functions.get('number')!.from];
    return [...new Set(wanted)].filter((specifier) => isInstalled(specifier, cwd));
  }

  #linkage(added?: Record<string, Import>): Linkage {
    return link(this.options.importFrom ?? installedScope(this.#project.cwd) ?? 'mf2kit', added);
  }

  /**
   * Writes the declarations, and gives what the bundler should warn of. An error is left to each
   * module that it keeps from loading.
   */
  start(): Promise<string[]> {
    return this.refresh().then(
      (compilation) => noticesOf(compilation).concat(unpackedNotice(compilation) ?? []),
      () => [],
    );
  }

  /** The catalogue as it is now. If it has changed, so do the declarations. */
  refresh(): Promise<Compilation> {
    const stamp = this.inputs().map(stampOf).join('\n');
    if (this.#latest?.stamp !== stamp) this.#latest = { stamp, compilation: this.#read() };
    return this.#latest.compilation;
  }

  async #read(): Promise<Compilation> {
    this.#project = projectOf(this.options);
    const compilation = await readCompilation(this.#project);
    if (this.options.types !== undefined) {
      const { cwd } = this.#project;
      const path = resolve(cwd, this.options.types);
      const text = ambientDeclarations(typedCatalog(compilation, this.#linkage().entry), SPECIFIER);
      await writeOutput(dirname(path), new Map([[basename(path), text]]), { cwd });
    }
    return compilation;
  }

  /** The source of a module. It throws a `CompileError` while the catalogue has errors. */
  async code(target: Target): Promise<string> {
    const compilation = await this.refresh();
    if (target !== 'index' && target.locale.endsWith(DEFAULT_ONLY)) {
      const specifier = `${SPECIFIER}/${target.locale.slice(0, -DEFAULT_ONLY.length)}`;
      return `export { default } from ${JSON.stringify(specifier)};\n`;
    }
    const suffix = target === 'index' && !compilation.optimize && !this.hot ? DEFAULT_ONLY : '';
    const imports = pluginImports(compilation.plugins, (path) => path.replaceAll(sep, '/'));
    const source = moduleSource(compilation, this.#linkage(imports), target, {
      specifierOf: (name) => `${SPECIFIER}/${name}${suffix}`,
      hot: this.hot,
    });
    if (source !== undefined) return source;
    const { locale } = target as Selection;
    const { locales } = compilation.translations;
    throw new MessageError('bad-locale', `The catalogue has no locale ${show(locale)}`, {
      suggestion: didYouMean(locale, locales) ?? `use one of ${locales.join(', ')}`,
    });
  }
}

function stampOf(path: string): string {
  const { ino, size, ctimeMs } = statSync(path, { throwIfNoEntry: false }) ?? {};
  return [path, ino, size, ctimeMs].join();
}
