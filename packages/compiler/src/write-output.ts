import * as fs from 'node:fs';
import { join, relative } from 'node:path';
import { MessageError } from '@mf2kit/model';
import { NOTICE } from './generate/locale-module.js';

/** Text by file name. */
export type Files = ReadonlyMap<string, string>;

/** The only names that a run can leave behind. A user's copy under another name is theirs. */
const OUTPUT_NAME = /^(package\.json|[a-z]{2,3}(-[a-z\d]+)*\.(js|d\.ts))$/i;

const textOf = (path: string): string | undefined =>
  fs.statSync(path, { throwIfNoEntry: false })?.isFile()
    ? fs.readFileSync(path, 'utf8')
    : undefined;

/** Whether the compiler wrote this file: it says so at its start. */
export const isGenerated = (path: string): boolean =>
  !!textOf(path)?.slice(0, 200).includes(NOTICE);

/** The generated files in a folder that are not among `files`. */
export const leftovers = (folder: string, files: Files): string[] =>
  (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? fs.readdirSync(folder)
    : []
  ).filter((name) => OUTPUT_NAME.test(name) && !files.has(name) && isGenerated(join(folder, name)));

/**
 * Writes `files` into a folder and removes `stale`, all or nothing. It never replaces a file that
 * it did not write, and leaves alone those that would not change, so that watchers stay quiet.
 */
export function writeOutput(
  folder: string,
  files: Files,
  { stale = [], cwd }: { stale?: readonly string[]; cwd: string },
): void {
  const changed = [...files].filter(([name, text]) => textOf(join(folder, name)) !== text);
  for (const [name] of changed) {
    const path = join(folder, name);
    if (exists(path) && !isGenerated(path)) {
      throw new MessageError(
        'bad-config',
        `${relative(cwd, path)} was not written by the compiler`,
        {
          suggestion: 'move it away, or choose another place for the output',
        },
      );
    }
  }
  if (changed.length || stale.length) replace(folder, changed, stale);
}

const exists = (path: string): boolean => !!fs.lstatSync(path, { throwIfNoEntry: false });

function replace(folder: string, changed: [string, string][], stale: readonly string[]): void {
  const created = fs.mkdirSync(folder, { recursive: true });
  // Inside the folder, because a rename is only atomic within one file system.
  const stage = fs.mkdtempSync(join(folder, '.mf2-'));
  const undo: (() => void)[] = [];
  try {
    for (const [name, text] of changed) fs.writeFileSync(join(stage, name), text);
    for (const name of [...changed.map(([each]) => each), ...stale]) {
      const path = join(folder, name);
      const backup = exists(path) && join(stage, `${name}.old`);
      if (backup) fs.copyFileSync(path, backup);
      if (stale.includes(name)) fs.rmSync(path);
      else fs.renameSync(join(stage, name), path);
      undo.push(() => (backup ? fs.renameSync(backup, path) : fs.rmSync(path)));
    }
  } catch (error) {
    for (const step of undo) step();
    if (created) fs.rmSync(created, { recursive: true });
    throw error;
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}
