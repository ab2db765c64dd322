import { dirname, join } from 'node:path';
import { listRules, type CatalogCheckOptions } from '@mf2kit/check';
import { isInside, openProject, realPath, type Project } from '@mf2kit/project/internal';
import { stampOf } from './stamp.js';

export const CONFIG_FILE = 'mf2.config.json';

export interface ProjectSettings extends CatalogCheckOptions {
  /** The catalogue's folder, absolute. With it, no JSON or YAML file outside is taken for messages. */
  catalog?: string;
}

/** Where the server gets the settings for a file. By default, from the nearest `mf2.config.json`. */
export interface ProjectSource {
  /** The absolute path of one configuration for all files. */
  config?: string;
  /** Overrides the configuration's. */
  sourceLocale?: string;
  /** Absolute paths or packages that export functions, added to those of the configuration. */
  plugins?: readonly string[];
  /**
   * Absolute paths. The plugins and the Vue or Svelte compiler of a project are loaded only if its
   * configuration is in one of these folders. By default, every project is trusted.
   */
  trustedFolders?: readonly string[];
  /**
   * Gives the settings for the files of a folder, in place of all the above. It is called again when
   * the nearest `mf2.config.json` changes.
   */
  loadProject?(folder: string): ProjectSettings | Promise<ProjectSettings>;
}

export interface OpenedProject {
  project: Project;
  /** Whether the project's own code may be run. */
  isTrusted: boolean;
  /** The project has plugins, which are not loaded because it is not trusted. */
  skipsPlugins: boolean;
  /** Loads the plugins, so it is called only for a file that holds messages. */
  loadCheckOptions(): Promise<Pick<CatalogCheckOptions, 'functions' | 'rules'>>;
}

const MAX_PROJECTS = 50;

function nearestConfig(from: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    if (stampOf(join(folder, CONFIG_FILE))) return join(folder, CONFIG_FILE);
    if (dirname(folder) === folder) return undefined;
  }
}

/** The projects of the open files. Each is opened again when its configuration changes. */
export class Projects {
  readonly #source: ProjectSource;
  readonly #opened = new Map<string, OpenedProject>();

  constructor(source: ProjectSource) {
    this.#source = source;
  }

  /** Throws if the configuration is unusable. */
  async of(folder: string): Promise<OpenedProject> {
    const config = this.#source.config ?? nearestConfig(folder);
    const keyWithoutConfig = this.#source.loadProject ? '' : folder;
    const key = config ? `${config} ${stampOf(config)}` : keyWithoutConfig;
    if (!this.#opened.has(key)) {
      const opened = await this.#open(folder, config, () => this.#opened.delete(key));
      if (this.#opened.size >= MAX_PROJECTS) this.#opened.clear();
      if (!this.#opened.has(key)) this.#opened.set(key, opened);
    }
    return this.#opened.get(key)!;
  }

  /** Like `of`, but a folder that no configuration covers has no project. */
  async configuredFor(folder: string): Promise<OpenedProject | undefined> {
    const { config, loadProject } = this.#source;
    return !loadProject && (config ?? nearestConfig(folder)) ? this.of(folder) : undefined;
  }

  async #open(
    folder: string,
    config: string | undefined,
    forget: () => void,
  ): Promise<OpenedProject> {
    const { loadProject, sourceLocale, plugins, trustedFolders } = this.#source;
    if (loadProject) {
      const settings = await loadProject(folder);
      const { catalog, sourceLocale: given } = settings;
      const project = openProject({ cwd: folder, config: false, catalog, sourceLocale: given });
      return {
        project,
        isTrusted: true,
        skipsPlugins: false,
        loadCheckOptions: async () => settings,
      };
    }
    const cwd = config ? dirname(config) : folder;
    const ruleNames = listRules().map(({ name }) => name);
    const project = openProject({ cwd, config: config ?? false, sourceLocale, plugins, ruleNames });
    const isTrusted =
      trustedFolders?.some((each) => isInside(realPath(each), realPath(cwd))) ?? true;
    const skipsPlugins = !isTrusted && !!(project.config.plugins.length || plugins?.length);
    async function loadCheckOptions(): ReturnType<OpenedProject['loadCheckOptions']> {
      try {
        const functions = isTrusted
          ? (await project.loadFunctions()).functions
          : await project.loadBuiltInFunctions();
        return { functions, rules: project.config.rules };
      } catch (error) {
        // The next edit tries again, since a missing plugin may be installed in the meantime.
        forget();
        throw error;
      }
    }
    return { project, isTrusted, skipsPlugins, loadCheckOptions };
  }
}
