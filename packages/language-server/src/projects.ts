import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CatalogCheckOptions } from '@mf2kit/check';
import { ruleNames } from '@mf2kit/check/internal';
import { CONFIG_FILE, openProject, type Project } from '@mf2kit/project/internal';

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
   * Gives the settings for the files of a folder, in place of all the above. It is asked again when
   * the nearest `mf2.config.json` changes.
   */
  loadProject?(folder: string): ProjectSettings | Promise<ProjectSettings>;
}

export interface OpenedProject {
  project: Project;
  /** Loads the plugins, so it is called only for a file that holds messages. */
  loadCheckOptions(): Promise<Pick<CatalogCheckOptions, 'functions' | 'rules'>>;
}

const MAX_PROJECTS = 50;

/** A text that changes whenever the file does, or `undefined` if the file cannot be reached. */
export function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
  } catch {
    return undefined;
  }
}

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
    const withoutConfig = this.#source.loadProject ? '' : folder;
    const key = config ? `${config} ${stampOf(config)}` : withoutConfig;
    if (!this.#opened.has(key)) {
      const opened = await this.#open(folder, config, () => this.#opened.delete(key));
      if (this.#opened.size >= MAX_PROJECTS) this.#opened.clear();
      if (!this.#opened.has(key)) this.#opened.set(key, opened);
    }
    return this.#opened.get(key)!;
  }

  async #open(
    folder: string,
    config: string | undefined,
    forget: () => void,
  ): Promise<OpenedProject> {
    const { loadProject, sourceLocale, plugins } = this.#source;
    if (loadProject) {
      const settings = await loadProject(folder);
      const { catalog, sourceLocale: given } = settings;
      const project = openProject({ cwd: folder, config: false, catalog, sourceLocale: given });
      return { project, loadCheckOptions: async () => settings };
    }
    const cwd = config ? dirname(config) : folder;
    const project = openProject({ cwd, config: config ?? false, sourceLocale, plugins, ruleNames });
    async function loadCheckOptions(): ReturnType<OpenedProject['loadCheckOptions']> {
      try {
        const { functions } = await project.loadFunctions();
        return { functions, rules: project.config.rules };
      } catch (error) {
        // The next edit tries again, since a missing plugin may be installed in the meantime.
        forget();
        throw error;
      }
    }
    return { project, loadCheckOptions };
  }
}
