import { isatty } from 'node:tty';
import { ask } from './ask.js';
import type { Io } from './io.js';
import { run } from './run.js';

/** Runs the `mf2` command with this process's arguments, and sets its exit code. */
export async function main(): Promise<void> {
  const { stdout, stderr, env } = process;
  // A reader that has seen enough, such as `head`, is no error.
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const io: Io = { cwd: process.cwd(), env, stdout, stderr, exitCode: 0 };
  if (isatty(0) && stderr.isTTY) io.ask = ask;
  await run(process.argv.slice(2), io);
  process.exitCode = io.exitCode;
}
