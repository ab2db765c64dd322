// What webpack and Turbopack are both configured with.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { realPath, type Project } from '@mf2kit/project/internal';
import { HEADER } from '../generate/locale-module.js';
import { projectFor } from './app.js';
import type { ReactIntlOptions } from './options.js';
import { STAND_INS } from './stand-in.js';

/** In the app's folder. */
export const STAND_IN_FOLDER = '.mf2/react-intl';

export interface LoaderSetup {
  project: Project;
  /** The stand-ins' folder, absolute. */
  folder: string;
  use: { loader: string; options: ReactIntlOptions };
}

/** A loader needs a file to run on, so this writes an empty one for each stand-in. */
export function setUpLoader(options: ReactIntlOptions): LoaderSetup {
  const project = projectFor(options);
  const folder = join(realPath(project.cwd), STAND_IN_FOLDER);
  const files = [['.gitignore', '*'], ...Object.values(STAND_INS).map((name) => [name, HEADER])];
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files)
    if (!existsSync(join(folder, name!))) writeFileSync(join(folder, name!), `${text}\n`);
  return {
    project,
    folder,
    use: {
      loader: fileURLToPath(new URL('loader.js', import.meta.url)),
      // Turbopack takes only plain JSON.
      options: JSON.parse(JSON.stringify({ ...options, cwd: project.cwd })),
    },
  };
}
