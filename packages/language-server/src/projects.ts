import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONFIG_FILE } from '@mf2kit/project/internal';
import type { CatalogCheckOptions } from '@mf2kit/check';

export interface ProjectSettings extends CatalogCheckOptions {
  /** The catalogue's folder, absolute. With it, no JSON or YAML file outside is taken for messages. */
  catalog?: string;
}

export type LoadProject = (folder: string) => ProjectSettings | Promise<ProjectSettings>;

const MAX_PROJECTS = 50;

/** Changes whenever the file does. There is none for a file that cannot be seen. */
export function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
  } catch {
    return undefined;
  }
}

function nearestConfig(from: string): string {
  for (let folder = from; ; folder = dirname(folder)) {
    const stamp = stampOf(join(folder, CONFIG_FILE));
    if (stamp) return `${folder} ${stamp}`;
    if (dirname(folder) === folder) return '';
  }
}

/** Gives the settings for a folder: the same object for as long as its configuration is the same. */
export function cacheProjects(load: LoadProject): (folder: string) => Promise<ProjectSettings> {
  const projects = new Map<string, ProjectSettings>();
  return async (folder) => {
    const key = nearestConfig(folder);
    if (!projects.has(key)) {
      // A failure is not kept: its cause may be a plugin that is about to be installed.
      const settings = await load(folder);
      if (projects.size >= MAX_PROJECTS) projects.clear();
      if (!projects.has(key)) projects.set(key, settings);
    }
    return projects.get(key)!;
  };
}
