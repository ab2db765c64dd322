import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { unreadable } from '../disk/decode.js';
import { displayName, statsOf } from '../disk/paths.js';

export const NEVER_MESSAGES =
  /^(\.|node_modules$|(package(-lock)?|[jt]sconfig.*|mf2\.config|\$schema)\.json$)/;

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A folder that cannot be listed gives no hint, and whoever reads it reports why.
    return [];
  }
}

/**
 * The files in a folder and below, sorted by path. Throws `bad-catalog-file`.
 * @param enters Says whether to look into a folder.
 */
export function filesUnder(
  top: string,
  cwd: string,
  enters: (folder: string) => boolean,
): string[] {
  const files: string[] = [];
  const above = new Set<string>();

  function walk(folder: string): void {
    // A link may lead back to a folder above, but two locales may also share a folder.
    const real = realpathSync(folder);
    if (above.has(real)) return;
    above.add(real);
    const children = readdirSync(folder, { withFileTypes: true });
    for (const child of children.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (NEVER_MESSAGES.test(child.name)) continue;
      const path = join(folder, child.name);
      if (!(child.isSymbolicLink() ? statsOf(path) : child)?.isDirectory()) files.push(path);
      else if (enters(path)) walk(path);
    }
    above.delete(real);
  }

  try {
    walk(top);
  } catch (cause) {
    throw unreadable(displayName((cause as NodeJS.ErrnoException).path ?? top, cwd), cause);
  }
  return files;
}
