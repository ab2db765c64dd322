import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';

const MAX_LINE = 16 * 2 ** 20;
const KEPT_STDERR = 400;
const GRACE = 1000;
const hasGroups = process.platform !== 'win32';

/** One process that answers each line with a line. After any failure it is to be thrown away. */
export class Child {
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #lines: string[] = [];
  #partial = '';
  #stderr = '';
  #ending: string | undefined;
  #wake: (() => void) | undefined;
  exitCode: number | null = null;

  constructor(command: string) {
    // In a group of its own, so that the shell's children can be ended with it.
    this.#process = spawn(command, { shell: true, detached: hasGroups });
    const { stdin, stdout, stderr } = this.#process;
    // A closed pipe shows as the exit or the silence that follows it.
    stdin.on('error', () => {});
    stdout.setEncoding('utf8').on('data', (chunk: string) => this.#receive(chunk));
    stderr.setEncoding('utf8').on('data', (chunk: string) => {
      this.#stderr = (this.#stderr + chunk).slice(-KEPT_STDERR);
    });
    this.#process.on('error', ({ message }) => this.#end(`could not start: ${message}`));
    this.#process.on('close', (code, signal) => {
      this.#receive('\n');
      this.exitCode = code;
      this.#end(signal ? `was ended by ${signal}` : `exited with code ${code}`);
    });
    process.on('exit', this.kill);
  }

  get #hasEnded(): boolean {
    return this.#ending !== undefined;
  }

  /** Gives the next line, or throws an error that says why there is none. */
  async exchange(line: string, timeout: number): Promise<string> {
    this.#process.stdin.write(`${line}\n`);
    await this.#until(() => this.#lines.length > 0 || this.#hasEnded, timeout);
    const answer = this.#lines.shift();
    if (answer !== undefined) return answer;
    const said = this.#stderr.trim();
    const reason = this.#ending ?? `gave no answer in ${timeout} ms`;
    throw new Error(`the command ${reason}${said && `: ${said}`}`);
  }

  /** Lets it leave on its own first, so that it can write its logs or its coverage. */
  async close(): Promise<void> {
    this.#process.stdin.end();
    await this.#until(() => this.#hasEnded, GRACE);
    this.kill();
  }

  readonly kill = (): void => {
    process.off('exit', this.kill);
    const { pid, stdin, stdout, stderr } = this.#process;
    for (const stream of [stdin, stdout, stderr]) stream.destroy();
    if (pid === undefined) return;
    try {
      if (hasGroups) process.kill(-pid, 'SIGKILL');
      else this.#process.kill();
    } catch {
      // It has gone already.
    }
  };

  #receive(chunk: string): void {
    const lines = chunk.split('\n');
    lines[0] = this.#partial + lines[0];
    this.#partial = lines.pop()!;
    for (const line of lines.map((each) => each.trim())) {
      // Lines that start with # or ! are the executor's log.
      if (/^[^#!]/.test(line)) this.#lines.push(line);
    }
    if (this.#partial.length > MAX_LINE || this.#lines.length > 1000) {
      this.#end('printed too much');
      this.kill();
    }
    this.#wake?.();
  }

  #end(reason: string): void {
    this.#ending ??= reason;
    this.#wake?.();
  }

  #until(isDone: () => boolean, timeout: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, timeout);
      this.#wake = () => {
        if (!isDone()) return;
        clearTimeout(timer);
        resolve();
      };
      this.#wake();
    });
  }
}
