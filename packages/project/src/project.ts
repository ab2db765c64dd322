import { relative, resolve } from 'node:path';
import { MessageError } from '@mf2kit/model';
import { canonicalLocale, type Functions } from '@mf2kit/runtime';
import { ProjectCatalog, type CatalogOptions } from './catalog/project-catalog.js';
import { Input } from './config/input.js';
import { loadConfig, type Config } from './config/load-config.js';
import type { SettingOptions } from './config/setting-options.js';
import { readSettings, SETTING_NAMES, type Settings } from './config/settings.js';
import { displayName, isInside, realPath, statsOf, withSlashes } from './disk/paths.js';
import { formatOf } from './formats/read.js';
import { loadBuiltInFunctions } from './functions/built-in.js';
import { loadPlugins, withPlugins, type Plugin } from './functions/plugins.js';
import {
  findByNames,
  guessPlace,
  listWhole,
  noFilesError,
  within,
  type Found,
} from './layout/find.js';
import type { FilePlace, Layout, LayoutOptions } from './layout/layout.js';
import { NamedLayout } from './layout/named-layout.js';
import { PatternLayout } from './layout/pattern-layout.js';

/** Each overrides its setting in the configuration file. Paths are relative to `cwd`. */
export interface ProjectOptions extends SettingOptions {
  cwd?: string;
  /** The configuration file, or `false` for none. By default, the nearest `mf2.config.json`. */
  config?: string | false;
  /** A catalogue's folder, the folder of one locale, or one file. */
  catalog?: string;
  /** With no configuration in `cwd` or above, the one nearest this path is read. By default, `catalog`. */
  near?: string;
  /** What the option `files` starts from. By default, `cwd`. */
  base?: string;
  /** Paths or packages that export functions, added to those of the configuration. */
  plugins?: readonly string[];
  /** With these, any other name in the configuration's `rules` is an error. */
  ruleNames?: readonly string[];
  optimize?: boolean;
  skipBroken?: boolean;
}

export interface ProjectFunctions {
  plugins: Plugin[];
  /** The built-in functions that the app has, then those of the plugins. */
  functions: Functions;
}

/** Reads the configuration, and nothing else yet. Throws if it or an option is unusable. */
export const openProject = (options: ProjectOptions = {}): Project => new Project(options);

/** The settings that are given as options. The paths that a command names have meanings of their own. */
function overridesOf(options: ProjectOptions, folder: string): Settings {
  const given = Object.entries(options).filter(
    ([name]) =>
      SETTING_NAMES.includes(name as keyof Settings) &&
      !/^(catalog|plugins|sourceLocale)$/.test(name),
  );
  const input = new Input(Object.fromEntries(given), ({ reason, suggestion }) => {
    throw new MessageError('bad-config', reason, { suggestion });
  });
  return readSettings(input, { folder });
}

export class Project {
  readonly cwd: string;
  /** The configuration file's settings, overridden by the options. */
  readonly config: Config;
  /** Canonical. */
  readonly sourceLocale: string;

  /** The option `catalog`, absolute. */
  readonly #path: string | undefined;
  readonly #extraPlugins: readonly string[];
  readonly #layoutOptions: LayoutOptions;
  readonly #patterns: PatternLayout | undefined;
  #functions?: Promise<ProjectFunctions>;

  constructor(options: ProjectOptions) {
    const { catalog, near = catalog, config: path, ruleNames } = options;
    const cwd = resolve(options.cwd ?? '');
    const base = resolve(cwd, options.base ?? '');
    const stored: Config =
      path === false
        ? { folder: base, plugins: [], rules: {} }
        : loadConfig({ cwd, path, near, ruleNames });
    const config = { ...stored, ...overridesOf(options, base) };
    const sourceLocale = canonicalLocale(options.sourceLocale ?? config.sourceLocale ?? 'en');
    const { folder: configFolder, localeAliases, files } = config;
    this.cwd = cwd;
    this.config = config;
    this.sourceLocale = sourceLocale;
    this.#path = catalog === undefined ? undefined : resolve(cwd, catalog);
    this.#extraPlugins = options.plugins ?? [];
    this.#layoutOptions = { cwd, configFolder, sourceLocale, localeAliases };
    this.#patterns = files && new PatternLayout(files, this.#layoutOptions);
  }

  /** Whether an option or the configuration says where the catalogue is. */
  get hasCatalog(): boolean {
    return this.folders.length > 0;
  }

  /** The paths at or under which the catalogue's files are, and new ones can appear. */
  get folders(): string[] {
    if (this.#path) return [this.#path];
    return this.#patterns?.folders ?? (this.config.catalog ? [this.config.catalog] : []);
  }

  /** Imports the plugins, which runs the project's code. Throws `bad-config`. */
  loadFunctions(): Promise<ProjectFunctions> {
    return (this.#functions ??= this.#importFunctions());
  }

  /** The app's functions without those of plugins, so none of the project's code runs. */
  loadBuiltInFunctions(): Promise<Functions> {
    return loadBuiltInFunctions(this.config.functions);
  }

  async #importFunctions(): Promise<ProjectFunctions> {
    const { config } = this;
    const plugins = [
      ...(await loadPlugins(config.plugins, config.folder)),
      ...(await loadPlugins(this.#extraPlugins, this.cwd)),
    ];
    const functions = withPlugins(await this.loadBuiltInFunctions(), plugins);
    return { plugins, functions };
  }

  /** Throws `bad-config` unless an option or the configuration says where the catalogue is. */
  requireCatalog(): void {
    if (this.hasCatalog) return;
    throw new MessageError('bad-config', 'No catalogue was given', {
      suggestion: 'name its folder, or set "catalog" in mf2.config.json',
    });
  }

  /** Lists the catalogue's files as they are now. Throws if there are none. */
  catalog(options?: CatalogOptions): ProjectCatalog {
    return this.catalogOf(this.find(), options);
  }

  /** The whole catalogue of a file, which need not be saved yet. With `isAlone`, the disk is not listed. */
  catalogAround(
    place: FilePlace,
    { isAlone, ...options }: CatalogOptions & { isAlone?: boolean } = {},
  ): ProjectCatalog {
    const layout = this.#layoutOf(place);
    const found =
      !isAlone && statsOf(layout.root) ? listWhole(layout) : { layout, places: [], leftOut: [] };
    // The file goes last, so that an id that another file has too is reported in it.
    const places = [...found.places.filter(({ path }) => path !== place.path), place];
    return this.catalogOf({ ...found, places }, options);
  }

  catalogOf(found: Found, options?: CatalogOptions): ProjectCatalog {
    const { cwd, sourceLocale, config } = this;
    const { fallbacks, emptyTranslations } = config;
    return new ProjectCatalog(found, {
      cwd,
      sourceLocale,
      fallbacks,
      emptyTranslations,
      ...options,
    });
  }

  /** The files at a path; by default, those of the catalogue. Throws if there are none. */
  find(path = this.#path): Found {
    const options = this.#layoutOptions;
    if (!path) this.requireCatalog();
    if (this.#patterns) {
      const all = listWhole(this.#patterns);
      const found = path ? within(path, all, options) : all;
      if (found.places.length) return found;
      if (!path) throw this.#noMatchError(found);
    }
    const { catalog } = this.config;
    const at = path ?? catalog!;
    const found = findByNames(at, options);
    if (found.places.length) return found;
    // The folder of an app stands for the catalogue that is configured in it.
    if (catalog && catalog !== at && isInside(at, catalog)) return this.find(catalog);
    throw noFilesError(displayName(at, this.cwd), found.leftOut);
  }

  #noMatchError({ layout, leftOut }: Found): MessageError {
    if (leftOut.length) return noFilesError(displayName(layout.root, this.cwd), leftOut);
    const files = this.config.files!;
    const patterns = files.map(({ pattern }) => JSON.stringify(pattern)).join(' or ');
    return new MessageError('bad-config', `No file matches ${patterns}`, {
      suggestion: `write "files" as paths from ${withSlashes(files[0]!.folder)}`,
    });
  }

  /**
   * Where a file belongs. It need not exist. There is no place for a file outside the catalogue,
   * unless it is a `.mf2` file or no catalogue was given.
   */
  placeOf(given: string): FilePlace | undefined {
    const options = this.#layoutOptions;
    const path = this.#asConfigured(resolve(this.cwd, given));
    if (!formatOf(path)) return undefined;
    const matched = this.#patterns?.placeOf(path);
    if (matched) return matched;
    const root = this.#path ?? (this.#patterns ? undefined : this.config.catalog);
    if (root && root !== path && isInside(root, path)) {
      return new NamedLayout(root, options).placeOf(path);
    }
    const isGuessed = !this.hasCatalog || root === path || formatOf(path) === 'mf2';
    return isGuessed ? guessPlace(path, options) : undefined;
  }

  /** A link, or another case of a drive's letter, can give the catalogue's folder a second spelling. */
  #asConfigured(path: string): string {
    const { folders } = this;
    if (!formatOf(path) || folders.some((folder) => isInside(folder, path))) return path;
    const real = realPath(path);
    const folder = folders.find((each) => isInside(realPath(each), real));
    return folder ? resolve(folder, relative(realPath(folder), real)) : path;
  }

  #layoutOf({ path, root }: FilePlace): Layout {
    return this.#patterns?.placeOf(path)
      ? this.#patterns
      : new NamedLayout(root, this.#layoutOptions);
  }
}
