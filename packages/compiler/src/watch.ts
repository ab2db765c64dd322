import { dirname, relative, resolve } from 'node:path';
import { isInside, type Project } from '@mf2kit/project/internal';
import { watch } from 'chokidar';
import type { CompileOptions } from './options.js';
import { projectOf } from './project.js';

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_MS = 80;

/** Hidden files, such as those that a write stages, and other paths that hold no messages. */
const NO_INPUT = /(^|[\\/])(\.|(node_modules|mf2\.lock)($|[\\/]))/;

/**
 * Runs a task now, and again whenever the catalogue or the configuration changes, never two at
 * once. It goes on until the task throws. Unless it is `persistent`, it keeps no process alive.
 */
export async function watchProject(
  options: CompileOptions,
  task: () => Promise<void>,
  { persistent = true } = {},
): Promise<never> {
  let project = projectOf(options);
  for (;;) {
    const { folders, cwd } = project;
    const changes = await watchInputs(project, resolve(cwd, options.out), persistent);
    try {
      while (project.folders.join() === folders.join()) {
        await task();
        await changes.next();
        project = reopen(options) ?? project;
      }
    } finally {
      await changes.close();
    }
  }
}

function reopen(options: CompileOptions): Project | undefined {
  try {
    return projectOf(options);
  } catch {
    // The task meets the same fault, and reports it.
    return undefined;
  }
}

interface Changes {
  /** Resolves once something has changed since the last time. */
  next(): Promise<void>;
  close(): Promise<void>;
}

async function watchInputs(
  { folders, config }: Project,
  out: string,
  persistent: boolean,
): Promise<Changes> {
  const inputs = config.path ? [...folders, config.path] : folders;
  const isOutput = (path: string): boolean =>
    isInside(out, path) && !folders.some((folder) => isInside(out, folder));
  const isWatched = (path: string): boolean =>
    inputs.some(
      (input) =>
        isInside(path, input) ||
        (isInside(input, path) && !isOutput(path) && !NO_INPUT.test(relative(input, path))),
    );
  // From the folders above, to notice an input that is removed and comes back.
  const parents = [...new Set(inputs.map((path) => dirname(path)))];
  const watcher = watch(parents, {
    persistent,
    ignoreInitial: true,
    ignored: (path) => !isWatched(path),
  });
  let hasChanged = false;
  let wake = (): void => {};
  let timer: NodeJS.Timeout | undefined;
  const onChange = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      hasChanged = true;
      wake();
    }, SETTLE_MS);
  };
  watcher.on('all', onChange).on('error', onChange);
  await new Promise<void>((ready) => watcher.once('ready', ready));
  return {
    async next() {
      if (!hasChanged) await new Promise<void>((changed) => (wake = changed));
      hasChanged = false;
    },
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
