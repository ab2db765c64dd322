import * as fs from 'node:fs';
import { join, relative } from 'node:path';
import { MessageError } from '@mf2kit/model';
import { writeFiles, type FileContent } from '@mf2kit/project/internal';
import { NOTICE } from './generate/locale-module.js';

/** Text by file name. */
export type Files = ReadonlyMap<string, string>;

/** The only names that a run can leave behind. A user's copy under another name is theirs. */
const OUTPUT_NAME =
  /^(package\.json|[a-z]{2,3}(-[a-z\d]+)*(\.packed(\..+)?)?\.(js|d\.ts)|(namespaces|translator)\.(js|d\.ts))$/i;

const textOf = (path: string): string | undefined =>
  fs.statSync(path, { throwIfNoEntry: false })?.isFile()
    ? fs.readFileSync(path, 'utf8')
    : undefined;

/** Whether the compiler wrote this file: it says so at its start. */
export const isGenerated = (path: string): boolean =>
  !!textOf(path)?.slice(0, 200).includes(NOTICE);

/** The generated files in a folder that are not among `files`. */
const leftovers = (folder: string, files: Files): string[] =>
  (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? fs.readdirSync(folder)
    : []
  ).filter((name) => OUTPUT_NAME.test(name) && !files.has(name) && isGenerated(join(folder, name)));

/**
 * Writes `files` into a folder, all or none. It never replaces a file that it did not write.
 * With `prunes`, it removes the generated files that are not among them.
 */
export async function writeOutput(
  folder: string,
  files: Files,
  { cwd, prunes }: { cwd: string; prunes?: boolean },
): Promise<void> {
  const contents = new Map<string, FileContent>();
  for (const [name, text] of files) {
    const path = join(folder, name);
    if (exists(path) && !isGenerated(path) && textOf(path) !== text) {
      const reason = `${relative(cwd, path)} was not written by the compiler`;
      const suggestion = 'move it away, or choose another place for the output';
      throw new MessageError('bad-config', reason, { suggestion });
    }
    contents.set(path, text);
  }
  for (const name of prunes ? leftovers(folder, files) : []) contents.set(join(folder, name), null);
  await writeFiles(contents, { cwd });
}

const exists = (path: string): boolean => !!fs.lstatSync(path, { throwIfNoEntry: false });
