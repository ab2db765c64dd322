/** All that a command knows of its process, so that tests can run it without one. */
export interface Io {
  cwd: string;
  env: Record<string, string | undefined>;
  stdout: Output;
  stderr: Output;
  /** Only a terminal has it. It gives nothing if the user gives up. */
  ask?(question: string): Promise<string | undefined>;
  /** 0: fine. 1: the messages have errors. 2: the call or a file is unusable. */
  exitCode: number;
}

export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
}

/** The call or a file is unusable: it is printed as one line, and the exit code is 2. */
export class UsageError extends Error {}

/** Colour is for terminals only. */
export const hasColor = (io: Io, output: Output): boolean =>
  !!output.isTTY && !io.env.NO_COLOR && io.env.TERM !== 'dumb';

export const red = (io: Io, output: Output): ((text: string) => string) =>
  hasColor(io, output) ? (text) => `\x1b[1;31m${text}\x1b[0m` : String;
