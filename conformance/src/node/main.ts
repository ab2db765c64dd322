import { runCommand } from './command.js';

export async function main(): Promise<void> {
  // By default a signal skips the `exit` handlers, which end the programs of --exec.
  process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143));
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const code = await runCommand(process.argv.slice(2), process);
  // An adapter's timers or an open standard input must not keep the process alive.
  process.stderr.write('', () => process.stdout.write('', () => process.exit(code)));
}
