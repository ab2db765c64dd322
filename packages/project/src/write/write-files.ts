import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { commonFolder, realPath } from '../disk/paths.js';
import { changesOf, unwritable, type Change, type FileContent } from './changes.js';
import { holdingSignals } from './hold-signals.js';
import { openJournal, recoverWrites, stagedPath, type Journal } from './journal.js';

const RETRY_MS = 25;

/**
 * Writes and removes files, all or none, and gives the paths that changed. A file keeps its mode,
 * and a link stays a link. A file that would not change is left alone, so that watchers stay quiet.
 * Throws `bad-catalog-file`.
 */
export async function writeFiles(
  files: ReadonlyMap<string, FileContent>,
  { cwd = process.cwd() }: { cwd?: string } = {},
): Promise<string[]> {
  const folders = new Set(Array.from(files.keys(), (path) => dirname(resolve(cwd, path))));
  const realFolders = Array.from(folders, realPath);
  for (;;) {
    while (recoverWrites(realFolders).isBusy) await setTimeout(RETRY_MS);
    const changes = changesOf(files, cwd);
    try {
      if (changes.length) await holdingSignals(() => apply(changes));
      return changes.map(({ path }) => path);
    } catch (error) {
      // Another process may have started to write just before this one.
      const { code } = Object((error as Error).cause) as NodeJS.ErrnoException;
      if (code !== 'EEXIST' || !recoverWrites(realFolders).isBusy) throw error;
    }
  }
}

function apply(changes: readonly Change[]): void {
  const newFolders: string[] = [];
  const done: Change[] = [];
  let current = changes[0]!;
  let journal: Journal | undefined;
  try {
    for (current of changes) {
      const created = !current.before && fs.mkdirSync(dirname(current.target), { recursive: true });
      if (created) newFolders.push(created);
    }
    current = changes[0]!;
    const steps = changes.map(({ target, bytes }) => ({ target, isRemoval: !bytes }));
    journal = openJournal(journalFolder(changes), steps);
    for (current of changes) if (current.bytes) stage(current, current.bytes);
    journal.commit();
    for (current of changes) {
      if (current.bytes) fs.renameSync(stagedPath(current.target), current.target);
      else fs.rmSync(current.target);
      done.push(current);
    }
  } catch (cause) {
    if (journal) for (const { target } of changes) attempt(() => fs.rmSync(stagedPath(target)));
    const kept = done.filter((change) => !attempt(() => undo(change)));
    if (kept.length) {
      const names = kept.map(({ file }) => file).join(', ');
      throw unwritable(current.file, cause, `only these files were changed: ${names}`);
    }
    // Another process may be writing in a new folder, if it was first to open its journal.
    if ((cause as NodeJS.ErrnoException).code !== 'EEXIST') {
      for (const folder of newFolders) attempt(() => fs.rmSync(folder, { recursive: true }));
    }
    throw unwritable(current.file, cause);
  } finally {
    journal?.close();
  }
}

/** Above all of the files if it can be, where a later run that has any one of them will look. */
function journalFolder(changes: readonly Change[]): string {
  const folders = [...new Set(changes.map(({ target }) => dirname(target)))];
  const common = commonFolder(folders);
  return attempt(() => fs.accessSync(common, fs.constants.W_OK)) ? common : folders[0]!;
}

function stage({ target, before }: Change, bytes: Uint8Array): void {
  const staged = stagedPath(target);
  fs.rmSync(staged, { force: true });
  fs.writeFileSync(staged, bytes, { flag: 'wx', mode: before?.stats.mode });
  if (!before) return;
  // Only root can keep another user's ownership, and some disks have no owners or modes.
  attempt(() => fs.chownSync(staged, before.stats.uid, before.stats.gid));
  // The umask has narrowed the mode that the file was made with.
  attempt(() => fs.chmodSync(staged, before.stats.mode));
}

function undo(change: Change): void {
  if (!change.before) return fs.rmSync(change.target);
  stage(change, change.before.bytes);
  fs.renameSync(stagedPath(change.target), change.target);
}

/** Whether the step worked. */
function attempt(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}
