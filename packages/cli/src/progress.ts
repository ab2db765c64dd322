import type { Io } from './io.js';

/** A command that ends sooner shows nothing. */
const QUIET_MS = 300;
const REDRAW_MS = 100;

export interface Progress {
  update(done: number, total: number): void;
  /** Call it before anything else is printed, and at the end. A later update draws the line again. */
  clear(): void;
}

/** One line on standard error that is drawn over itself, on a terminal only. */
export function progress(io: Io, label: string): Progress {
  const isShown = !!io.stderr.isTTY && io.env.TERM !== 'dumb';
  let next = performance.now() + QUIET_MS;
  let isDrawn = false;
  return {
    update(done, total) {
      if (!isShown || performance.now() < next) return;
      next = performance.now() + REDRAW_MS;
      isDrawn = true;
      io.stderr.write(
        `\r\x1b[K${label} ${done.toLocaleString('en')}/${total.toLocaleString('en')}…`,
      );
    },
    clear() {
      if (isDrawn) io.stderr.write('\r\x1b[K');
      isDrawn = false;
    },
  };
}
