import { realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

/** How errors name a path: relative to the working folder, if it is inside. */
export function displayName(path: string, cwd: string): string {
  const inside = relative(cwd, path);
  return inside.split(sep)[0] === '..' || isAbsolute(inside) ? path : inside || '.';
}

/** Whether a path is a folder or in it. Both are absolute. */
export const isInside = (folder: string, path: string): boolean =>
  join(path, sep).startsWith(join(folder, sep));

/** A folder, then each one above it. */
export function foldersUpFrom(from: string): string[] {
  const folders = [from];
  for (let each = from; dirname(each) !== each; each = dirname(each)) folders.push(dirname(each));
  return folders;
}

/** The deepest folder that holds all of these folders, or the first if they are on different drives. */
export const commonFolder = (folders: readonly string[]): string =>
  foldersUpFrom(folders[0]!).find((above) => folders.every((each) => isInside(above, each))) ??
  folders[0]!;

/** There are none for a path that cannot be reached. Whoever reads or writes it reports why. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A path with its links followed. It need not exist yet. */
export function realPath(path: string): string {
  if (statsOf(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');
