import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ConformanceError } from '../errors.js';
import { parseSuite, type Suite } from '../suite.js';
import { fileError, readJson } from './files.js';

/** Reads files, and the `.json` files at any depth of folders. A file that is named twice counts once. */
export function readSuites(paths: string | URL | readonly (string | URL)[]): Suite[] {
  const files = new Map<string, string>();
  for (const given of [paths].flat()) {
    const path = typeof given === 'string' ? given : fileURLToPath(given);
    const found = findSuites(path);
    if (!found.length)
      throw new ConformanceError(`${path}: there is no .json file in this folder.`);
    for (const [real, file] of found) if (!files.has(real)) files.set(real, file);
  }
  return [...files.values()].map((file) => parseSuite(readJson(file), file));
}

function findSuites(root: string): [real: string, file: string][] {
  const found: [string, string][] = [];
  const visited = new Set<string>();
  const pending = [root];
  for (const path of pending) {
    try {
      const real = realpathSync(path);
      if (visited.has(real)) continue;
      visited.add(real);
      if (statSync(path).isDirectory()) {
        for (const name of readdirSync(path).sort()) {
          if (!/^\.|^node_modules$|\.schema\.json$/.test(name)) pending.push(join(path, name));
        }
      } else if (path === root || /\.json$/i.test(path)) {
        found.push([real, path]);
      }
    } catch (cause) {
      throw fileError(path, cause);
    }
  }
  return found;
}
