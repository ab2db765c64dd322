import { existsSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileError, readTextFile } from '@mf2kit/project/internal';

/** What can be seen of an app without running it. Paths are relative to its folder, with slashes. */
export interface App {
  folder: string;
  scripts: Readonly<Record<string, unknown>>;
  /** `src/`, or empty if the code is not in such a folder. */
  codeFolder: string;
  /** That of a new module. */
  extension: 'ts' | 'js';
  /** The command that adds a dependency. */
  install: string;
  /** Whether `package.json` depends on one of these. */
  uses(...packages: string[]): boolean;
  has(path: string): boolean;
  /** The module with this path and any extension. */
  moduleAt(...stems: string[]): string | undefined;
  /** Empty if there is no such file. */
  textOf(path: string | undefined): string;
}

const EXTENSIONS = ['ts', 'tsx', 'mts', 'js', 'jsx', 'mjs', 'cjs'];
const INSTALLERS = [
  ['pnpm-lock.yaml', 'pnpm add'],
  ['yarn.lock', 'yarn add'],
  ['bun.lock', 'bun add'],
] as const;

export function readApp(folder: string): App {
  const has = (path: string): boolean => existsSync(join(folder, path));
  const textOf = (path: string | undefined): string =>
    path && has(path) ? readTextFile(join(folder, path), path).text : '';
  const manifest = parseManifest(textOf('package.json') || '{}');
  const dependencies = { ...manifest.dependencies, ...manifest.devDependencies };
  return {
    folder,
    scripts: { ...manifest.scripts },
    codeFolder: has('src') ? 'src/' : '',
    extension: has('tsconfig.json') ? 'ts' : 'js',
    install: INSTALLERS.find(([lockfile]) => has(lockfile))?.[1] ?? 'npm install',
    uses: (...packages) => packages.some((name) => Object.hasOwn(dependencies, name)),
    has,
    moduleAt: (...stems) =>
      stems.flatMap((stem) => EXTENSIONS.map((extension) => `${stem}.${extension}`)).find(has),
    textOf,
  };
}

/** A path as it is written from the app's folder. */
export const pathFrom = (folder: string, path: string): string =>
  relative(folder, resolve(folder, path)).replaceAll(sep, '/') || '.';

function parseManifest(text: string): Record<string, object | undefined> {
  try {
    return Object(JSON.parse(text));
  } catch (cause) {
    const reason = `It is not valid JSON (${(cause as Error).message})`;
    throw fileError('bad-config', 'package.json', reason, { cause });
  }
}
