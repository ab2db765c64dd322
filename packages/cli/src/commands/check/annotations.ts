// What SARIF and GitHub's annotations have in common.
import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { Diagnostic } from '@mf2kit/check';
import { headlineOf } from '@mf2kit/check/internal';
import { displayName, isInside, realPath } from '@mf2kit/project/internal';
import type { Io } from '../../io.js';

/** The headline and the suggestion, for formats that have one field for both. */
export function sentenceOf(diagnostic: Diagnostic): string {
  const { suggestion } = diagnostic;
  return `${headlineOf(diagnostic)}${suggestion ? ` (${suggestion})` : ''}`;
}

/** In a linked worktree, `.git` is a file. */
function repositoryOf(folder: string): string | undefined {
  for (let each = folder; ; each = dirname(each)) {
    if (existsSync(join(each, '.git'))) return each;
    if (dirname(each) === each) return undefined;
  }
}

/**
 * Names files from the repository's root, with slashes, wherever the command runs. Outside a
 * repository, a name stays as it is.
 */
export function repositoryPaths({ cwd, env }: Io): (file: string) => string {
  // A checkout that was made without git has no .git.
  const workspace = env.GITHUB_WORKSPACE && realPath(resolve(cwd, env.GITHUB_WORKSPACE));
  const own = repositoryOf(realPath(cwd));
  const paths = new Map<string, string>();
  return (file) => {
    if (!paths.has(file)) {
      // Git knows a file by its real place, not by a link to its folder.
      const path = realPath(resolve(cwd, file));
      const roots = [own, repositoryOf(dirname(path)), workspace];
      const root = roots.find((each) => each && isInside(each, path));
      paths.set(file, (root ? displayName(path, root) : file).replaceAll(sep, '/'));
    }
    return paths.get(file)!;
  };
}
