import * as fs from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { threadId } from 'node:worker_threads';
import { foldersUpFrom, statsOf } from '../disk/paths.js';

// A write lists its steps in a journal, so that the next run can tidy up after one that was killed.
// While the journal has its first name, no target has changed, and the staged files are dropped.
// Once it has its second name, all files are staged, and the remaining steps are carried out.
const STAGING = '.mf2-staging.json';
const COMMITTED = '.mf2-committed.json';

/** No write takes this long. The process id in an older journal has passed to another program. */
const ABANDONED_AFTER_MS = 60_000;

export interface Step {
  /** Absolute. */
  target: string;
  isRemoval: boolean;
}

interface StoredJournal {
  version: 1;
  pid: number;
  threadId: number;
  /** Each target is relative to the journal. `stamp` tells whether it has changed since. */
  steps: (Step & { stamp: string })[];
}

/** Beside its target, because a rename is atomic only within one file system. */
export const stagedPath = (target: string, pid = process.pid): string =>
  join(dirname(target), `.${basename(target).slice(-200)}.${pid}.mf2-tmp`);

function stampOf(path: string): string {
  const stats = statsOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : 'absent';
}

export interface Journal {
  commit(): void;
  close(): void;
}

/** Throws `EEXIST` while another process is staging files in the same folder. */
export function openJournal(folder: string, steps: readonly Step[]): Journal {
  const stored: StoredJournal = {
    version: 1,
    pid: process.pid,
    threadId,
    steps: steps.map(({ target, isRemoval }) => ({
      target: relative(folder, target),
      isRemoval,
      stamp: stampOf(target),
    })),
  };
  let path = join(folder, STAGING);
  try {
    fs.writeFileSync(path, JSON.stringify(stored), { flag: 'wx' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOSPC') fs.rmSync(path, { force: true });
    throw error;
  }
  return {
    commit() {
      fs.renameSync(path, join(folder, COMMITTED));
      path = join(folder, COMMITTED);
    },
    close: () => fs.rmSync(path, { force: true }),
  };
}

export interface Recovery {
  /** A killed write was finished or dropped. */
  hasRecovered: boolean;
  /** Another process is writing now. */
  isBusy: boolean;
}

/** Finishes or drops each killed write whose journal is in one of these folders, or above. */
export function recoverWrites(folders: Iterable<string>): Recovery {
  const recovery = { hasRecovered: false, isBusy: false };
  for (const folder of new Set([...new Set(folders)].flatMap(foldersUpFrom))) {
    for (const name of [STAGING, COMMITTED]) {
      const stats = statsOf(join(folder, name));
      // Anyone can put a file in a folder such as /tmp.
      if (!stats || stats.uid !== (process.getuid?.() ?? stats.uid)) continue;
      try {
        const isDone = recover(folder, name, Date.now() - stats.mtimeMs);
        recovery[isDone ? 'hasRecovered' : 'isBusy'] = true;
      } catch {
        // Reading must work on a read-only disk, and a write meets the same fault and reports it.
      }
    }
  }
  return recovery;
}

/** Gives false if the journal's process is still at work. */
function recover(folder: string, name: string, age: number): boolean {
  const journal = readJournal(join(folder, name));
  // A journal that is cut short is either being written now, or its process died before any step.
  if (journal ? age < ABANDONED_AFTER_MS && isRunning(journal) : age < 1000) return false;
  for (const step of journal?.steps ?? []) {
    const target = resolve(folder, step.target);
    const staged = stagedPath(target, journal!.pid);
    // What the user has done to a file since then is worth more than the rest of the write.
    if (name === COMMITTED && stampOf(target) === step.stamp) {
      if (step.isRemoval) fs.rmSync(target, { force: true });
      else if (fs.existsSync(staged)) fs.renameSync(staged, target);
    }
    fs.rmSync(staged, { force: true });
  }
  fs.rmSync(join(folder, name), { force: true });
  return true;
}

function readJournal(path: string): StoredJournal | undefined {
  const text = fs.readFileSync(path, 'utf8');
  try {
    const journal = JSON.parse(text) as StoredJournal;
    return Number.isInteger(journal.pid) ? journal : undefined;
  } catch {
    return undefined;
  }
}

function isRunning(journal: StoredJournal): boolean {
  // A write never yields, so this thread is not in one. In a container, each run has the same id.
  if (journal.pid === process.pid) return journal.threadId !== threadId;
  try {
    return process.kill(journal.pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
