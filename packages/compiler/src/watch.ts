import { dirname } from 'node:path';
import { watch } from 'chokidar';
import { isInside, openProject, type Project, type ProjectOptions } from './project.js';

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_MS = 80;

/**
 * Runs a task now, and again whenever the catalogue or the configuration changes, never two at
 * once. It goes on until `signal` aborts, or the task throws.
 */
export async function watchProject(
  options: ProjectOptions,
  task: () => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  let project = openProject(options);
  while (!signal?.aborted) {
    const changes = await watchInputs(project, signal);
    try {
      const { catalog } = project;
      do {
        await task();
        await changes.next();
        project = reopen(options) ?? project;
      } while (project.catalog === catalog && !signal?.aborted);
    } finally {
      await changes.close();
    }
  }
}

function reopen(options: ProjectOptions): Project | undefined {
  try {
    return openProject(options);
  } catch {
    // The task meets the same fault, and reports it.
    return undefined;
  }
}

interface Changes {
  /** Resolves once something has changed since the last time, or on abort. */
  next(): Promise<void>;
  close(): Promise<void>;
}

async function watchInputs({ catalog, config }: Project, signal?: AbortSignal): Promise<Changes> {
  const inputs = config.path ? [catalog, config.path] : [catalog];
  // From the folders above, to notice an input that is removed and comes back.
  const parents = [...new Set(inputs.map((path) => dirname(path)))];
  const watcher = watch(parents, {
    ignoreInitial: true,
    ignored: (path) => !inputs.some((input) => isInside(input, path) || isInside(path, input)),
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
  signal?.addEventListener('abort', onChange);
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  return {
    async next() {
      if (!hasChanged && !signal?.aborted) await new Promise<void>((resolve) => (wake = resolve));
      hasChanged = false;
    },
    close() {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onChange);
      return watcher.close();
    },
  };
}
